# Shadowing that the controller cannot see. Feedback measures it and evens the powers out.
version: 1
frequency: 3.4 GHz
duration: 10 s
sample_every: 100 ms
warm_up: 1 s
shadowing: {sigma: 8 dB, correlation_distance: 10 m}
surfaces:
  - name: ris
    rows: 32
    columns: 32
    position: [0, 0, 5]
    normal: [0, 1, 0]
    control: {every: 200 ms, weights: feedback}
transmitters:
  - {name: gnb, power: 40 dBm, gain: 15 dBi, position: [-30, 60, 20]}
users:
  - {name: a, position: [-18, 20, 1.5]}
  - {name: b, position: [-6, 28, 1.5]}
  - {name: c, position: [4, 22, 1.5]}
  - {name: d, position: [15, 26, 1.5]}
  - {name: e, position: [24, 18, 1.5]}
