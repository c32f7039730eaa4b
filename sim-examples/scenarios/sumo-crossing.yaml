# A surface on a facade serves the traffic of a SUMO trace. Each vehicle and person is a user
# while the trace lists it. `fairbeam trace` on the trace file shows where to put a surface.
version: 1
frequency: 3.4 GHz
duration: 30 s
sample_every: 25 ms
surfaces:
  - name: ris
    rows: 32
    columns: 32
    position: [60, 0, 6]
    normal: [0, 1, 0]
    control: {every: 100 ms}
transmitters:
  - {name: gnb, power: 40 dBm, gain: 15 dBi, position: [30, 60, 20]}
users:
  - name: traffic
    mobility: {model: trace, file: traces/crossing.fcd.xml, height: 1.5 m}
