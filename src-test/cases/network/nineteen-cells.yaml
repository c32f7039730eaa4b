# A hexagonal grid of 19 cells at rest, under random phases. The direct path is weak, so that the phases matter.
version: 1
frequency: 3.5 GHz
bandwidth: 1 MHz
noise_figure: 7 dB
access: tdma
direct_path: true
path_loss: {direct: {exponent: 4.5}}
surfaces:
  - {name: s0, rows: 4, columns: 4, position: [-200.0, -20.0, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
  - {name: s1, rows: 4, columns: 4, position: [-150.0, 66.6, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
  - {name: s2, rows: 4, columns: 4, position: [-100.0, 153.2, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
  - {name: s3, rows: 4, columns: 4, position: [-150.0, -106.6, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
  - {name: s4, rows: 4, columns: 4, position: [-100.0, -20.0, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
  - {name: s5, rows: 4, columns: 4, position: [-50.0, 66.6, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
  - {name: s6, rows: 4, columns: 4, position: [0.0, 153.2, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
  - {name: s7, rows: 4, columns: 4, position: [-100.0, -193.2, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
  - {name: s8, rows: 4, columns: 4, position: [-50.0, -106.6, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
  - {name: s9, rows: 4, columns: 4, position: [0.0, -20.0, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
  - {name: s10, rows: 4, columns: 4, position: [50.0, 66.6, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
  - {name: s11, rows: 4, columns: 4, position: [100.0, 153.2, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
  - {name: s12, rows: 4, columns: 4, position: [0.0, -193.2, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
  - {name: s13, rows: 4, columns: 4, position: [50.0, -106.6, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
  - {name: s14, rows: 4, columns: 4, position: [100.0, -20.0, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
  - {name: s15, rows: 4, columns: 4, position: [150.0, 66.6, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
  - {name: s16, rows: 4, columns: 4, position: [100.0, -193.2, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
  - {name: s17, rows: 4, columns: 4, position: [150.0, -106.6, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
  - {name: s18, rows: 4, columns: 4, position: [200.0, -20.0, 5], normal: [0, 1, 0], control: {solver: {name: fixed, file: nineteen-cells-phases.csv}}}
transmitters:
  - {name: t0, cell: c0, power: 46 dBm, position: [-200.0, 10.0, 15]}
  - {name: t1, cell: c1, power: 46 dBm, position: [-150.0, 96.6, 15]}
  - {name: t2, cell: c2, power: 46 dBm, position: [-100.0, 183.2, 15]}
  - {name: t3, cell: c3, power: 46 dBm, position: [-150.0, -76.6, 15]}
  - {name: t4, cell: c4, power: 46 dBm, position: [-100.0, 10.0, 15]}
  - {name: t5, cell: c5, power: 46 dBm, position: [-50.0, 96.6, 15]}
  - {name: t6, cell: c6, power: 46 dBm, position: [0.0, 183.2, 15]}
  - {name: t7, cell: c7, power: 46 dBm, position: [-100.0, -163.2, 15]}
  - {name: t8, cell: c8, power: 46 dBm, position: [-50.0, -76.6, 15]}
  - {name: t9, cell: c9, power: 46 dBm, position: [0.0, 10.0, 15]}
  - {name: t10, cell: c10, power: 46 dBm, position: [50.0, 96.6, 15]}
  - {name: t11, cell: c11, power: 46 dBm, position: [100.0, 183.2, 15]}
  - {name: t12, cell: c12, power: 46 dBm, position: [0.0, -163.2, 15]}
  - {name: t13, cell: c13, power: 46 dBm, position: [50.0, -76.6, 15]}
  - {name: t14, cell: c14, power: 46 dBm, position: [100.0, 10.0, 15]}
  - {name: t15, cell: c15, power: 46 dBm, position: [150.0, 96.6, 15]}
  - {name: t16, cell: c16, power: 46 dBm, position: [100.0, -163.2, 15]}
  - {name: t17, cell: c17, power: 46 dBm, position: [150.0, -76.6, 15]}
  - {name: t18, cell: c18, power: 46 dBm, position: [200.0, 10.0, 15]}
users:
  - {name: u0, cell: c0, position: [-205.6, 26.7, 1.5]}
  - {name: u1, cell: c1, position: [-165.8, 74.3, 1.5]}
  - {name: u2, cell: c2, position: [-113.3, 190.5, 1.5]}
  - {name: u3, cell: c3, position: [-130.3, -77.4, 1.5]}
  - {name: u4, cell: c4, position: [-113.2, 26.2, 1.5]}
  - {name: u5, cell: c5, position: [-20.0, 91.2, 1.5]}
  - {name: u6, cell: c6, position: [-6.3, 185.8, 1.5]}
  - {name: u7, cell: c7, position: [-85.0, -160.3, 1.5]}
  - {name: u8, cell: c8, position: [-54.7, -81.7, 1.5]}
  - {name: u9, cell: c9, position: [10.2, 26.3, 1.5]}
  - {name: u10, cell: c10, position: [18.4, 75.6, 1.5]}
  - {name: u11, cell: c11, position: [118.3, 178.9, 1.5]}
  - {name: u12, cell: c12, position: [19.4, -163.9, 1.5]}
  - {name: u13, cell: c13, position: [47.3, -58.7, 1.5]}
  - {name: u14, cell: c14, position: [90.8, 14.1, 1.5]}
  - {name: u15, cell: c15, position: [153.0, 76.6, 1.5]}
  - {name: u16, cell: c16, position: [76.7, -151.4, 1.5]}
  - {name: u17, cell: c17, position: [151.6, -71.1, 1.5]}
  - {name: u18, cell: c18, position: [196.8, 23.2, 1.5]}
