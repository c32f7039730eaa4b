frequency: 3.4 GHz
duration: 70 s
surfaces:
  - {name: ris, rows: 2, columns: 2, position: [0, 0, -5]}
transmitters:
  - name: drone
    power: 1 W
    count: 2
    mobility: {model: circle, centre: [0, 0, 30], radius: 10, speed: 2}
users:
  - name: line
    mobility: {model: constant-velocity, start: [1, 2, 3], velocity: {x: 36 km/h, y: 0, z: -1}}
  - name: lap
    mobility:
      model: waypoints
      speed: 2
      loop: true
      points:
        - [0, 0, 1]
        - {position: [8, 0, 1], pause: 1 s}
        - {position: [8, 6, 1], speed: 3}
        - {position: [0, 6, 1], time: 9 s}
  - name: ring
    mobility:
      {model: circle, centre: [0, 0, 1], radius: 2, speed: 1, clockwise: true, start_angle: 90 deg}
  - name: stroller
    count: 3
    mobility:
      model: random-waypoint
      area: &yard {origin: [10, 20, 1.5], size: [30, 20]}
      speed: {min: 1, max: 2}
      pause: {min: 0, max: 3}
      steady_state: true
  - name: leaver
    mobility: {model: random-waypoint, area: *yard, speed: 1, start: [10, 20, 1.5]}
  - name: ant
    mobility: {model: random-walk, area: *yard, speed: [0, 2], turn_every: 3 s, start: [11, 21, 1.5]}
  - name: beetle
    mobility: {model: random-walk, area: *yard, speed: 2, turn_after: 1 m}
  - name: mower
    mobility: {model: random-direction, area: *yard, speed: 3, pause: 2, start: [12, 22, 1.5]}
  - name: bird
    mobility:
      model: gauss-markov
      area: {size: [500, 500, 100]}
      speed: 5
      memory: 0.5
      step: 2 s
      speed_deviation: 3
      direction_deviation: 10 deg
      pitch_deviation: 5 deg
      speed_limits: [4, 6]
      start: [250, 250, 50]
  - name: taxi
    mobility:
      {model: manhattan-grid, area: *yard, blocks: [3, 1], speed: 4, turn_probability: 0.2, pause: 1}
  - name: guide
    mobility:
      model: reference-point-group
      group: tour
      radius: 2
      area: *yard
      speed: [1, 2]
      pause: 1
      steady_state: false
      start: [15, 25, 1.5]
  - name: guest
    count: 2
    mobility: {model: reference-point-group, group: tour, radius: 1, member_speed: 0.2}
  - name: escort
    mobility:
      model: reference-point-group
      radius: 1
      reference: {model: trace, file: two-nodes.csv, node: a}
  - name: all
    mobility: {model: trace, file: two-nodes.csv, height: 1.5}
  - name: some
    mobility:
      {model: trace, file: two-nodes.csv, node: [7], prefix: late-, time_shift: 1 min, offset: [1, 2, 3]}
  - name: solid
    mobility: {model: trace, file: either.movements, node: 0, format: bonnmotion, dimensions: 3}
  - name: named
    mobility:
      {model: trace, file: two-nodes.csv, node: a, columns: {time: 1}, time_unit: s, length_unit: m,
       date_format: dd/MM/yyyy, until: 1 min}
  - name: hiker
    mobility:
      {model: trace, file: degrees.csv, node: a, geographic: true, origin: {latitude: 0, longitude: 10}}
