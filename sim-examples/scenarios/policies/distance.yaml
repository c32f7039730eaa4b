# One user walks away. Distance weights keep it level with the others; uniform ones let it fade.
version: 1
frequency: 3.4 GHz
duration: 40 s
sample_every: 250 ms
surfaces:
  - name: ris
    rows: 32
    columns: 32
    position: [0, 0, 5]
    normal: [0, 1, 0]
    control: {every: 500 ms, weights: distance}
transmitters:
  - {name: gnb, power: 40 dBm, gain: 15 dBi, position: [-30, 60, 20]}
users:
  - {name: cafe, position: [-8, 12, 1.5]}
  - {name: kiosk, position: [1, 15, 1.5]}
  - name: leaver
    mobility:
      model: waypoints
      points: [{time: 0 s, position: [6, 8, 1.5]}, {time: 40 s, position: [42, 56, 1.5]}]
