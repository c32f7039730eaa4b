# One user is far off. Uniform weights spare the near ones from paying for its distance.
version: 1
frequency: 3.4 GHz
duration: 2 s
sample_every: 500 ms
surfaces:
  - name: ris
    rows: 32
    columns: 32
    position: [0, 0, 5]
    normal: [0, 1, 0]
    control: {every: 1 s, weights: uniform}
transmitters:
  - {name: gnb, power: 40 dBm, gain: 15 dBi, position: [-30, 60, 20]}
users:
  - {name: cafe, position: [-8, 12, 1.5]}
  - {name: kiosk, position: [1, 15, 1.5]}
  - {name: bench, position: [9, 11, 1.5]}
  - {name: far, position: [60, 140, 1.5]}
