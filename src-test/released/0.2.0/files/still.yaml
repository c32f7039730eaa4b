# Elements with measured states, in a network. The release solved this into solved/.
frequency: 3.4 GHz
bandwidth: 20 MHz
access: tdma
direct_path: true
surfaces:
  - {name: ris, rows: 4, columns: 4, states: {file: cell.csv}}
transmitters:
  - {name: gnb, cell: west, power: 40 dBm, position: {r: 20 m, theta: 10 deg}}
users:
  - {name: near, position: {r: 10 m, theta: 30 deg, phi: 90 deg}}
  - {name: far, share: 2, position: {r: 15 m, theta: 40 deg, phi: 200 deg}}
