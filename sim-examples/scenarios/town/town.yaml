# An invented town at 28 GHz. The mast looks up South Street into the square, and the houses hide
# the other streets from it. `fairbeam place` chose the surface's facade; see docs/streets.md.
version: 1
frequency: 28 GHz
duration: 40 s
sample_every: 250 ms
direct_path: true
bandwidth: 100 MHz
noise_figure: 7 dB
access: tdma
surfaces:
  - name: ris
    rows: 48
    columns: 48
    position: [-30.96, 24.96, 6]
    normal: [0.707, -0.707, 0]
    control: {every: 250 ms, aim: path}
transmitters:
  - {name: gnb, power: 35 dBm, gain: 20 dBi, position: [-4, -105, 10]}
users:
  - name: bus
    mobility: {model: waypoints, speed: 7 m/s, points: [[-10, -95, 1.5], [-10, 14, 1.5], [175, 14, 1.5]]}
  - name: taxi
    mobility: {model: waypoints, speed: 7 m/s, points: [[175, 18, 1.5], [25, 18, 1.5], [-45, -7, 1.5], [-125, -7, 1.5]]}
  - name: bike
    mobility: {model: waypoints, speed: 4 m/s, points: [[25, 70, 1.5], [25, 20, 1.5], [140, 20, 1.5]]}
  - name: shopper
    mobility: {model: circle, centre: [18, -2, 1.5], radius: 18 m, speed: 1.3 m/s}
  - name: postman
    mobility: {model: waypoints, speed: 1.4 m/s, points: [[150, 11, 1.5], [60, 11, 1.5]]}
  - {name: kiosk, position: [95, 21, 1.5]}
obstacles:
  - {name: town, file: town.poly.xml, height: 12 m}
