# The keys of streets, dated traces, rates and measuring.
frequency: 3.5 GHz
duration: 1 s
sample_every: 250 ms
measure_every: 50 ms
bandwidth: 20 MHz
access: tdma
direct_path: true
csi_age: 5 ms
rate: {efficiency: 0.6, min_sinr: -10 dB, max_sinr: 30 dB}
handover: {every: 100 ms, interruption: 40 ms}
path_loss: {direct: {clear: umi-los, blocked: umi-nlos}}
surfaces:
  - {name: ris, rows: 2, columns: 2, position: [0, 0, 5], normal: [0, 1, 0], control: {solver: {name: fixed}}}
  - {name: spare, enabled: false, rows: 2, columns: 2, position: [5, 0, 5], normal: [0, 1, 0]}
transmitters:
  - {name: west, cell: west, power: 30 dBm, position: [-50, 80, 15], antenna: {rows: 1, columns: 2}}
  - {name: east, cell: east, power: 30 dBm, position: [43, 80, 15]}
users:
  - name: walker
    mobility: {model: trace, file: walk.csv, columns: {day: when, time: clock}, date_format: dd/MM/yyyy}
  - name: car
    mobility: {model: trace, file: drive.mob, until: 1 s}
obstacles:
  - {name: town, file: town.poly.xml, type: hall, height: 12 m}
  - shape: polygon
    corners: [[-30, 30], [-10, 30], [-10, 50], [-30, 50]]
    courtyards: [[[-25, 35], [-15, 35], [-15, 45], [-25, 45]]]
    height: 12 m
