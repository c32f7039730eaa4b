# Cars cross more than a beamwidth between updates. A wide beam covers each one's coming stretch.
version: 1
frequency: 3.4 GHz
duration: 4 s
sample_every: 10 ms
warm_up: 50 ms
surfaces:
  - name: ris
    rows: 32
    columns: 32
    position: [0, 0, 5]
    normal: [0, 1, 0]
    control: {every: 200 ms, latency: 50 ms, aim: path}
transmitters:
  - {name: gnb, power: 40 dBm, gain: 15 dBi, position: [-30, 60, 20]}
users:
  - name: car1
    mobility:
      model: waypoints
      points: [{time: 0 s, position: [-30, 20, 1.5]}, {time: 4 s, position: [30, 20, 1.5]}]
  - name: car2
    mobility:
      model: waypoints
      points: [{time: 0 s, position: [25, 24, 1.5]}, {time: 4 s, position: [-23, 24, 1.5]}]
  - name: bus
    mobility:
      model: waypoints
      points: [{time: 0 s, position: [-10, 28, 1.5]}, {time: 4 s, position: [22, 28, 1.5]}]
  - name: walker
    mobility:
      model: waypoints
      points: [{time: 0 s, position: [8, 14, 1.5]}, {time: 4 s, position: [2, 14, 1.5]}]
