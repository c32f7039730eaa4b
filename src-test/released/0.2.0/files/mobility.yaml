# The keys that tell how a table of positions is read.
frequency: 3.4 GHz
duration: 1 s
sample_every: 500 ms
surfaces:
  - {name: ris, rows: 2, columns: 2, position: [0, -20, 5], normal: [0, 1, 0], control: {solver: fixed}}
transmitters:
  - {name: gnb, power: 40 dBm, position: [-30, 40, 10]}
users:
  - name: walker
    mobility:
      model: trace
      file: walk.csv
      columns: {time: when, lat: a, lon: b, z: up}
      time_unit: ms
      length_unit: cm
      time_origin: "2023-11-14T22:13:20.5Z"
