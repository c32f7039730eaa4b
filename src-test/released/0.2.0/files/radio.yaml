# The keys of the channel. Phases and cells are fixed, so that only the physics decides the powers.
frequency: 3.4 GHz
duration: 1 s
sample_every: 250 ms
seed: 7
bandwidth: 20 MHz
direct_path: true
path_loss: {direct: umi-nlos, to_surface: {exponent: 2.2}, from_surface: {exponent: 2.1, at_1m: 44 dB}}
multipath: {from_surface: {k_factor: 6 dB}, direct: {k_factor: rayleigh}}
surfaces:
  - name: ris
    rows: 4
    columns: 4
    normal: [0, 1, 0]
    mobility: {model: circle, centre: [0, 0, 5], radius: 3 m, speed: 1 m/s}
    turns: true
    element: {exponent: 0.57}
    states: {file: cell.csv}
    control: {solver: {name: fixed, file: solved/phases.csv}}
transmitters:
  - {name: west, cell: west, power: 40 dBm, gain: 12 dBi, position: [-30, 40, 10], antenna: {pattern: horn, towards: ris}}
  - {name: east, cell: east, power: 30 dBm, gain: 8 dBi, position: [30, 50, 10], antenna: {pattern: sector, towards: [0, 10, 0]}}
users:
  - {name: kiosk, cell: west, position: [10, 20, 1.5]}
  - name: car
    cell: east
    gain: 5 dBi
    antenna: {pattern: horn, towards: travel}
    mobility: {model: constant-velocity, start: [-5, 30, 1.5], velocity: [6, -8, 0]}
obstacles:
  - name: lorry
    shape: box
    from: [0, 0, 0]
    to: [4, 2, 6]
    loss: 15 dB
    mobility: {model: constant-velocity, start: [0, 10, 0], velocity: [12, 0, 0]}
