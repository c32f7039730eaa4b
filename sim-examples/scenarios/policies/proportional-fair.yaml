# Users at very different ranges, one behind a wall. Proportional fairness gives each a part of
# the aperture instead of the same power, which raises the mean rate.
version: 1
frequency: 3.4 GHz
duration: 20 s
sample_every: 250 ms
bandwidth: 100 MHz
noise_figure: 9 dB
obstacles:
  - {shape: wall, from: [20, 30, 0], to: [40, 20, 0], height: 8 m, loss: 20 dB}
surfaces:
  - name: ris
    rows: 32
    columns: 32
    position: [0, 0, 5]
    normal: [0, 1, 0]
    control: {every: 500 ms, weights: proportional-fair}
transmitters:
  - {name: gnb, power: 40 dBm, gain: 15 dBi, position: [-30, 60, 20]}
users:
  - {name: cafe, position: [-8, 12, 1.5]}
  - {name: indoors, position: [36, 30, 1.5]}
  - name: leaver
    mobility:
      model: waypoints
      points: [{time: 0 s, position: [2, 10, 1.5]}, {time: 20 s, position: [6, 40, 1.5]}]
  - name: comer
    mobility:
      model: waypoints
      points: [{time: 0 s, position: [-20, 60, 1.5]}, {time: 20 s, position: [-10, 30, 1.5]}]
