# A bus waits at stops most of the time. Updating by distance spends nothing while it stands.
version: 1
frequency: 3.4 GHz
duration: 30 s
sample_every: 20 ms
surfaces:
  - name: ris
    rows: 32
    columns: 32
    position: [0, 0, 5]
    normal: [0, 1, 0]
    control: {every: 20 ms, trigger: {moved: 0.4 m}}
transmitters:
  - {name: gnb, power: 40 dBm, gain: 15 dBi, position: [-30, 60, 20]}
users:
  - {name: cafe, position: [-14, 16, 1.5]}
  - name: bus
    mobility:
      model: waypoints
      points:
        - {time: 10 s, position: [-8, 24, 1.5]}
        - {time: 12 s, position: [4, 24, 1.5]}
        - {time: 22 s, position: [4, 24, 1.5]}
        - {time: 24 s, position: [16, 24, 1.5]}
