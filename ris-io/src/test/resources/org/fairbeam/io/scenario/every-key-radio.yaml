# Every key of the radio: antennas, laws, cells, multipath, knowledge, diffraction and motion.
frequency: 3.5 GHz
duration: 1 s
bandwidth: 20 MHz
direct_path: true
diffraction: true
path_loss:
  direct: {clear: umi-los, blocked: umi-nlos}
  to_surface: {exponent: 2.2, at_1m: 40 dB}
  from_surface: free-space
multipath:
  direct: rayleigh
  to_surface: {k_factor: 10 dB}
  from_surface: {k_factor: rayleigh}
surfaces:
  - name: bus
    rows: 4
    columns: 4
    normal: [0, 1, 0]
    mobility: {model: constant-velocity, start: [0, 0, 3], velocity: [5, 0, 0]}
    turns: true
    element: {exponent: 0.57}
    states: [{phase: 0 deg, loss: 1.1 dB}, {phase: 160 deg}]
    control: {knowledge: {method: codebook, pilot: 20 us, oversampling: 2}}
  - name: wall
    rows: 4
    columns: 4
    position: [20, 0, 3]
    normal: [0, 1, 0]
    states: {file: states.csv}
    control: {knowledge: pilots}
transmitters:
  - name: bs
    power: 30 dBm
    gain: 8 dBi
    position: [0, 50, 10]
    antenna: {pattern: sector, towards: [0, 0, 3], rows: 2, columns: 2, spacing: 5 cm}
users:
  - {name: ue, gain: 6 dBi, position: {r: 20 m, theta: 10 deg}, antenna: {pattern: horn, towards: bus}}
  - {name: car, mobility: {model: constant-velocity, start: [0, 30, 1.5], velocity: [9, 0, 0]}, antenna: {towards: travel}}
obstacles:
  - name: person
    shape: box
    from: [0, 0, 0]
    to: [0.4, 0.4, 1.8]
    count: 2
    mobility: {model: random-waypoint, area: {origin: [0, 5, 0], size: [10, 10]}, speed: 1.4}
