# Uses every key of cells, access and sharing, each with a value that is not its default.
frequency: 28 GHz
duration: 1 s
bandwidth: 20 MHz
access: tdma
airtime: max-min
rate: {efficiency: 0.6, min_sinr: -10 dB, max_sinr: 30 dB}
csi_age: 5 ms
handover: {hysteresis: 3 dB, time_to_trigger: 160 ms}
surfaces:
  - {name: left, rows: 4, columns: 4, idle: off, control: {objective: sinr, sharing: auto, frame: 5 ms}}
  - {name: right, rows: 4, columns: 4, position: [1, 0, 0], control: {with: left}}
transmitters:
  - {name: gnb, cell: north, power: 1 W, position: [-5, 20, 10], antenna: {columns: 2}}
users:
  - {name: ue, cell: north, position: [5, 0, 20]}
