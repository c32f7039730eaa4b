# A walker passes close by, then far off. Updating on a power drop fits the rate to the need.
version: 1
frequency: 3.4 GHz
duration: 40 s
sample_every: 20 ms
surfaces:
  - name: ris
    rows: 32
    columns: 32
    position: [0, 0, 5]
    normal: [0, 1, 0]
    control: {every: 20 ms, trigger: {power_drop: 1 dB}}
transmitters:
  - {name: gnb, power: 40 dBm, gain: 15 dBi, position: [-30, 60, 20]}
users:
  - name: walker
    mobility:
      model: waypoints
      points:
        - {time: 0 s, position: [-4, 8, 1.5]}
        - {time: 6 s, position: [4, 8, 1.5]}
        - {time: 40 s, position: [20, 52, 1.5]}
