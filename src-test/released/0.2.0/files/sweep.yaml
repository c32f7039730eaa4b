# The release began to compare variants of this network in sweep/. Nothing changes over time.
frequency: 3.4 GHz
duration: 1 s
sample_every: 500 ms
bandwidth: 1 MHz
access: tdma
direct_path: true
surfaces:
  - {name: ris, rows: 1, columns: 1, control: {solver: fixed}}
transmitters:
  - {name: gnb, cell: west, power: 40 dBm, position: [-20, 5, 20]}
  - {name: other, cell: east, power: 30 dBm, position: [25, 5, 20]}
users:
  - {name: a, cell: west, mobility: {model: circle, centre: [-5, -5, 10], radius: 3 m, speed: 0 m/s, start_angle: random}}
  - {name: b, cell: east, position: [5, 3, 10]}
