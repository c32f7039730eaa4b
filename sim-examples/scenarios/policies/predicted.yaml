# Cyclists whose reports and phases both come late. Prediction puts the beam where they will be.
version: 1
frequency: 3.4 GHz
duration: 6 s
sample_every: 10 ms
warm_up: 200 ms
reports: {delay: 100 ms}
surfaces:
  - name: ris
    rows: 32
    columns: 32
    position: [0, 0, 5]
    normal: [0, 1, 0]
    control: {every: 50 ms, latency: 100 ms, aim: predicted}
transmitters:
  - {name: gnb, power: 40 dBm, gain: 15 dBi, position: [-30, 60, 20]}
users:
  - name: east
    mobility:
      model: waypoints
      points: [{time: 0 s, position: [-18, 18, 1.5]}, {time: 6 s, position: [18, 18, 1.5]}]
  - name: west
    mobility:
      model: waypoints
      points: [{time: 0 s, position: [15, 22, 1.5]}, {time: 6 s, position: [-15, 22, 1.5]}]
