# Uses every key outside `mobility`, each with a value that is not its default.
$schema: scenario.schema.json
version: 1
frequency: 28 GHz
duration: 2 s
sample_every: 50 ms
seed: 7
warm_up: 250 ms
transmitters_combine: power
direct_path: true
fading: {k_factor: 9 dB, correlation_distance: 2 cm}
shadowing: {sigma: 4 dB, correlation_distance: 12 m}
reports: {delay: 30 ms, position_error: 0.4 m, velocity_error: 3.6 km/h}
bandwidth: 20 MHz
noise_figure: 7 dB
outage_threshold: 1 nW
surfaces:
  - name: north
    rows: 4
    columns: 6
    spacing: 5 mm
    position: [1, 2, 3]
    normal: [0, 1, 0]
    element: isotropic
    phase_bits: 3
    reflection_loss: 1.5 dB
    amplitude: {minimum: 0.3, offset: 90°, steepness: 2}
    control:
      every: 200 ms
      latency: 10 ms
      dead_time: 1 ms
      min_interval: 400 ms
      weights: {exponent: 1}
      aim: path
      trigger: {moved: 2 m, turned: 3 deg, power_drop: 3 dB}
      solver: {name: ma, effort: 0.5}
      admission_floor: -150 dBm
  - name: east
    rows: 2
    columns: 2
    position: {r: 30 m, theta: 0 deg}
    normal: {x: 0, y: -1, z: 0}
    control: {weights: {policy: feedback, gain: 0.25}, aim: predicted, solver: fixed}
  - name: west
    rows: 2
    columns: 2
    position: {x: -20, y: 10, z: 3}
    normal: [1, 0, 0]
    control:
      weights: {policy: proportional-fair, window: 3 s}
      solver: {name: quantrand, bits: 3, steps: 50}
transmitters:
  - {name: gnb, power: 10 W, gain: 15 dBi, position: [-5, 20, 10]}
users:
  - name: walker
    share: 2
    share_schedule: [{time: 1 s, share: 0.5}]
    gain: 3 dBi
    surface: north
    mobility:
      model: waypoints
      points: [{time: 0, position: [0, 10, 1.5]}, {time: 2, position: [4, 10, 1.5]}]
  - {name: square, sector: {r: 20 m, theta: [20 deg, 32 deg], phi: 0, anchors: 3}}
  - {name: "007", position: {r: 10 m, theta: 30 deg, phi: 90 deg}}
obstacles:
  - {name: fence, shape: wall, from: [5, 5, 0], to: [5, 9, 0], height: 2 m, loss: 12 dB}
  - {shape: box, from: [8, 8, 0], to: [9, 9, 4]}
  - {shape: polygon, corners: [[90, 0], [99, 0], [99, 9]], courtyards: [[[96, 1], [98, 1], [98, 3]]], height: 9 m}
  - {file: hut.geojson, height: 3 m, geographic: true, offset: {x: 60, y: 0, z: 0}, origin: {latitude: 49, longitude: 11}}
