# A download needs four times the power from 2 s to 4 s. With a schedule, the others pay only then.
version: 1
frequency: 3.4 GHz
duration: 6 s
sample_every: 250 ms
surfaces:
  - name: ris
    rows: 32
    columns: 32
    position: [0, 0, 5]
    normal: [0, 1, 0]
    control: {every: 500 ms}
transmitters:
  - {name: gnb, power: 40 dBm, gain: 15 dBi, position: [-30, 60, 20]}
users:
  - {name: cafe, position: [-8, 12, 1.5]}
  - {name: kiosk, position: [1, 15, 1.5]}
  - name: download
    position: [12, 20, 1.5]
    share_schedule: [{time: 2 s, share: 4}, {time: 4 s, share: 1}]
