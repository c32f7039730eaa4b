# One user passes behind a kiosk. The floor drops it meanwhile, so that the others stay in service.
version: 1
frequency: 3.4 GHz
duration: 20 s
sample_every: 100 ms
outage_threshold: -45 dBm
obstacles:
  - {shape: box, from: [-3, 18, 0], to: [3, 20, 4], loss: 25 dB}
surfaces:
  - name: ris
    rows: 32
    columns: 32
    position: [0, 0, 5]
    normal: [0, 1, 0]
    control: {every: 200 ms, admission_floor: -45 dBm}
transmitters:
  - {name: gnb, power: 40 dBm, gain: 15 dBi, position: [-30, 60, 20]}
users:
  - {name: cafe, position: [-14, 16, 1.5]}
  - {name: bench, position: [12, 14, 1.5]}
  - {name: stop, position: [20, 25, 1.5]}
  - name: walker
    mobility:
      model: waypoints
      points: [{time: 0 s, position: [-14, 30, 1.5]}, {time: 20 s, position: [14, 30, 1.5]}]
