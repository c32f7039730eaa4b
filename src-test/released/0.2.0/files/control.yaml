# The keys of a network's control. The car crosses from one cell into the other.
frequency: 3.5 GHz
duration: 1 s
sample_every: 500 ms
bandwidth: 20 MHz
access: tdma
airtime: max-min
direct_path: true
diffraction: true
handover: {hysteresis: 0.5 dB, time_to_trigger: 60 ms}
surfaces:
  - name: ris
    rows: 2
    columns: 2
    position: [0, 0, 5]
    normal: [0, 1, 0]
    control: {every: 250 ms, objective: sinr, weights: {formula: "1 / (share * distance^e)", e: 2}, knowledge: {method: pilots, pilot: 10 us}}
  - {name: tile, rows: 2, columns: 2, position: [0.1, 0, 5], normal: [0, 1, 0], control: {with: ris}}
  - name: side
    rows: 2
    columns: 2
    position: [20, 0, 5]
    normal: [0, 1, 0]
    states: [{phase: 0 deg, loss: 1 dB}, {phase: 160 deg, loss: 2 dB}]
    idle: off
    control: {every: 500 ms, sharing: turns, frame: 5 ms, knowledge: {method: codebook, pilot: 10 us, oversampling: 2}}
transmitters:
  - {name: west, cell: west, power: 30 dBm, position: [-50, 80, 15], antenna: {rows: 1, columns: 2, spacing: 5 cm}}
  - {name: east, cell: east, power: 30 dBm, position: [43, 80, 15]}
users:
  - {name: kiosk, cell: east, surface: side, position: [13, 17, 1.5]}
  - name: car
    mobility: {model: constant-velocity, start: [-25, 40, 1.5], velocity: [60, 0, 0]}
obstacles:
  - {shape: wall, from: [-5, 10, 0], to: [-5, 20, 0], height: 3 m, loss: 20 dB}
