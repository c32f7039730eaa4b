# Eight people walk about a square. The first two of docs/questions.md vary the control.
version: 1
frequency: 3.4 GHz
duration: 30 s
warm_up: 2 s
sample_every: 50 ms
outage_threshold: -50 dBm
surfaces:
  - name: ris
    rows: 32
    columns: 32
    position: [0, 0, 5]
    normal: [0, 1, 0]
    control: {every: 1 s, latency: 100 ms, weights: distance, aim: reported}
transmitters:
  - {name: gnb, power: 40 dBm, gain: 15 dBi, position: [-30, 60, 20]}
users:
  - name: walker
    count: 8
    mobility:
      model: random-waypoint
      area: {origin: [-20, 6, 1.5], size: [40, 30]}
      speed: [0.8 m/s, 1.8 m/s]
      pause: [0 s, 3 s]
      steady_state: true
