# A car drives straight away, then turns across the beam. Only the second part needs updates.
version: 1
frequency: 3.4 GHz
duration: 12 s
sample_every: 20 ms
surfaces:
  - name: ris
    rows: 32
    columns: 32
    position: [0, 0, 5]
    normal: [0, 1, 0]
    control: {every: 20 ms, trigger: {turned: 1 deg}}
transmitters:
  - {name: gnb, power: 40 dBm, gain: 15 dBi, position: [-30, 60, 20]}
users:
  - name: car
    mobility:
      model: waypoints
      points:
        - {time: 0 s, position: [0, 30, 1.5]}
        - {time: 8 s, position: [0, 110, 1.5]}
        - {time: 12 s, position: [40, 110, 1.5]}
