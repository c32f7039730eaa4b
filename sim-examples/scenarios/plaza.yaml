# Random mobility on a square: strollers, a guided group and a cyclist.
# Another seed gives other walks; `fairbeam export` writes them for ns-3.
version: 1
frequency: 3.4 GHz
duration: 60 s
sample_every: 50 ms
seed: 1
surfaces:
  - name: ris
    rows: 32
    columns: 32
    position: [0, 0, 5]
    normal: [0, 1, 0]
    control: {every: 200 ms}
transmitters:
  - {name: gnb, power: 40 dBm, gain: 15 dBi, position: [-30, 60, 20]}
users:
  - name: stroller
    count: 3
    mobility:
      model: random-waypoint
      area: &square {origin: [-25, 10, 1.5], size: [50, 35]}
      speed: [0.5 m/s, 1.5 m/s]
      pause: [0 s, 10 s]
      steady_state: true
  - name: tourist
    count: 3
    mobility: {model: reference-point-group, area: *square, speed: [0.6, 1], radius: 3 m}
  - name: cyclist
    mobility: {model: gauss-markov, area: *square, speed: 12 km/h, memory: 0.9}
