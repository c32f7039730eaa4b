# The transmitter moves too: a drone circles above couriers from a CSV trace and vans on a grid.
version: 1
frequency: 3.4 GHz
duration: 30 s
sample_every: 25 ms
surfaces:
  - name: ris
    rows: 24
    columns: 24
    position: [0, 0, 8]
    normal: [0, 1, 0]
    control: {every: 100 ms}
transmitters:
  - name: drone
    power: 30 dBm
    gain: 5 dBi
    mobility: {model: circle, centre: [0, 45, 30], radius: 15 m, speed: 4 m/s}
users:
  - name: couriers
    mobility: {model: trace, file: traces/couriers.csv, height: 1.2 m}
  - name: van
    count: 2
    mobility:
      model: manhattan-grid
      area: {origin: [-30, 20, 2], size: [60, 60]}
      blocks: [2, 2]
      speed: [15 km/h, 30 km/h]
      pause: [0 s, 3 s]
