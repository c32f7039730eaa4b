// Surfaces, obstacles, transmitters and users over a coverage map, and the slider that plays them.
'use strict';
Fairbeam.kinds.scene = spec => {
  const {INK, SOFT, FONT, decode, element, look, raster, shorten, tidy, tip} = Fairbeam;
  const MOST_NAMES = 14;
  const MOST_TRACK_WIDTHS = 10;
  const MOST_LINKS = 40;
  const UNBOUNDED_DB = 327;
  const PLAY_MS = 16000;
  const LONGEST_STEP_MS = 400;
  const MOST_BOLD_OBSTACLES = 12;
  const [spanX, spanY] = [spec.x.max - spec.x.min, spec.y.max - spec.y.min];
  const instants = spec.instants.map(instant => ({
    ...instant,
    users: instant.users.map(([id, x, y, power, sinr, surface, source, ...way]) => ({
      id, name: spec.users[id], at: [x, y], power: decode(power), sinr: decode(sinr), surface, source, way,
      hidden: instant.hidden?.includes(id),
      colour: spec.colours.includes(id) ? look(spec.colours.indexOf(id)).colour : '#9aa3b1',
    })),
  }));
  const mostUsers = Math.max(...instants.map(instant => instant.users.length));
  const layers = [
    {key: 'power', name: 'Power', heading: 'Received power', unit: 'dBm', maps: spec.maps},
    {key: 'sinr', name: spec.ratio, heading: spec.ratio, unit: 'dB', maps: spec.sinrMaps},
  ].filter(({maps}) => maps).map(about => {
    const maps = about.maps.map(raster.decode);
    const silent = maps.some(map => map.values.includes(-Infinity));
    return {...about, maps, silent, scale: colourScale(maps, about.key), painted: new Map()};
  });
  let layer = spec.interference ? layers[1] : layers[0];
  const level = (value, {unit}, digits) =>
    (value === -Infinity ? 'no signal' : value > UNBOUNDED_DB ? 'no interference' : `${value.toFixed(digits)} ${unit}`);
  const [startS, endS] = [instants[0].timeS, instants.at(-1).timeS];
  const trailS = trail();
  // Opens on beams and users, where a run starts without either.
  let now = Math.max(0, instants.findIndex(instant => instant.ageS !== null && instant.users.length > 0.7 * mostUsers));

  /** Returns how much of the past to draw, where whole tracks would hide the map; else null. */
  function trail() {
    const length = ({points}) => points.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - points[i][0], y - points[i][1]), 0);
    const widths = spec.tracks.reduce((sum, track) => sum + length(track), 0) / spanX;
    return widths > MOST_TRACK_WIDTHS ? (endS - startS) * MOST_TRACK_WIDTHS / widths / 2 : null;
  }

  /** Spends the colours on the levels that users meet, not on the glare next to a source. */
  function colourScale(maps, key) {
    const bounded = values => values.filter(value => value < UNBOUNDED_DB);
    const cells = raster.quantiles(maps.map(map => bounded(map.values)));
    const users = raster.quantiles(instants.map(instant => bounded(instant.users.map(user => user[key]))));
    // A surface is there for those without line of sight, who may receive far less than the rest.
    const hidden = raster.quantiles(instants.map(instant => bounded(instant.users.filter(user => user.hidden).map(user => user[key]))));
    if (hidden(0) !== undefined) {
      const high = 5 * Math.ceil(hidden(0.98) / 5) + 5;
      return {colours: raster.LEVELS, high, low: high - raster.clamp(5 * Math.ceil((high - hidden(0.05)) / 5), 40, 100)};
    }
    if (key === 'sinr' && spec.interference) {
      // The strongest cell is heard everywhere, so the scale must reach down to the borders.
      const low = 5 * Math.floor(Math.max(-10, Math.min(cells(0.02) ?? 0, users(0.05) ?? Infinity)) / 5);
      const top = Math.min(cells(0.9) ?? 30, Math.max(users(0.9) ?? 30, cells(0.6) ?? 30));
      return {colours: raster.LEVELS, low, high: low + raster.clamp(5 * Math.ceil((top - low) / 5), 20, 80)};
    }
    const strong = users(0.9) ?? cells(0.999) ?? -60;
    const high = 5 * Math.ceil(Math.min(cells(1) ?? strong, raster.clamp(cells(0.9) ?? strong, strong + 2, strong + 10)) / 5);
    const weak = Math.min(Math.max(cells(0.3) ?? high, high - 40), (users(0.5) ?? high) - 20);
    const depth = raster.clamp(high - weak, 30, 60);
    return {colours: raster.LEVELS, high, low: high - 5 * Math.round(depth / 5)};
  }

  function picture(index) {
    const {maps, painted, scale} = layer;
    if (!painted.has(index)) {
      const map = maps[index];
      const zoom = Math.max(2, Math.round(520 / map.columns));
      painted.set(index, raster.paint(map.columns * zoom, map.rows * zoom, raster.smooth(map), scale));
    }
    return painted.get(index);
  }

  function layout(width) {
    const panel = width > 860 && mostUsers > 0 ? 250 : 0;
    return {...raster.frame(spec, width - 150 - panel, 560), panel};
  }

  const path = (points, pixel, style) =>
    ({type: 'polyline', shape: {points: points.map(pixel)}, style: {fill: null, stroke: '#fff', opacity: 0.55, ...style}});

  function trails({pixel}) {
    const {timeS, users} = instants[now];
    const present = new Map(users.map(user => [user.id, user.at]));
    return spec.tracks
      .filter(({user, points}) => present.has(user) && points.at(-1)[2] >= timeS)
      .map(({user, points}) => [...points.filter(([, , at]) => at >= timeS - trailS && at < timeS), present.get(user)])
      .map(points => path(points, pixel));
  }

  function scenery({box, pixel}) {
    return [
      ...(trailS === null ? spec.tracks.map(track => path(track.points, pixel)) : []),
      ...(spec.anchors ?? []).map(pixel).map(([cx, cy]) => ({type: 'circle', shape: {cx, cy, r: 2}, style: {fill: '#fff', stroke: INK}})),
      ...spec.surfaces.filter(({route}) => route).map(({route}) => path(route, pixel, {stroke: '#ffb27a', opacity: 0.9})),
      ...obstacles(spec.obstacles, box),
    ];
  }

  /** Draws a few obstacles boldly, and a town finely enough to leave its streets open. */
  const obstacles = (paths, box) => raster.obstacles(paths, box, {
    cut: paths?.count > MOST_BOLD_OBSTACLES
      ? [{fill: '#6f7887', stroke: INK, lineWidth: 1}]
      : [{stroke: '#fff', lineWidth: 5}, {fill: '#6f7887', stroke: INK, lineWidth: 3}],
    uncut: [{stroke: '#fff', lineDash: [4, 3]}],
  });

  /** Draws the way that an antenna points, unless that leads out of the plane. */
  function boresight(x, y, [u, v]) {
    if (!(Math.hypot(u, v) > 0.3)) return [];
    const angle = -Math.atan2(v, u);
    return [{
      type: 'sector', shape: {cx: x, cy: y, r0: 0, r: 30, startAngle: angle - 0.3, endAngle: angle + 0.3},
      style: {fill: 'rgba(255,255,255,0.6)', stroke: INK, lineWidth: 1},
    }];
  }

  /** Joins each of a few users to its surface, and to the first transmitter of its cell. */
  function links({users, transmitters}, surfaces, {pixel}) {
    return users.length > MOST_LINKS ? [] : users.flatMap(({at, surface, source}) => [
      [surfaces.find(({id}) => id === surface)?.at, {stroke: '#ff9a4d', lineWidth: 1.5}],
      [transmitters.find(([id]) => id === source)?.slice(1, 3), {lineWidth: 1.5, lineDash: [2, 4]}],
    ].filter(([to]) => to).map(([to, style]) => path([at, to], pixel, {opacity: 1, ...style})));
  }

  /** Draws a surface to scale, but at least as a bar with a tick towards its front. */
  function surface({id, at, facing, corners}, {pixel}) {
    const idle = instants[now].idle?.includes(id) ?? false;
    const name = idle ? `${shorten(spec.surfaces[id].name, 20)} (idle)` : spec.surfaces[id].name;
    const [x, y] = pixel(at);
    const length = Math.hypot(...facing);
    const [dx, dy] = length > 0.3 ? [facing[0] / length, -facing[1] / length] : [0, 0];
    const bar = length > 0.3
      ? [[x - 11 * dy, y + 11 * dx], [x + 11 * dy, y - 11 * dx], [x, y], [x + 6 * dx, y + 6 * dy], [x, y]]
      : [[x - 5, y - 5], [x + 5, y - 5], [x + 5, y + 5], [x - 5, y + 5]];
    const stroke = (stroke, lineWidth) => [bar, corners.map(pixel)].map(points =>
      ({type: 'polygon', shape: {points}, style: {fill: null, stroke, lineWidth, lineJoin: 'round'}}));
    return {shapes: [...stroke('#fff', 7), ...stroke(idle ? '#6f7887' : '#d55e00', 4)], name, x, y, away: [-dx, -dy]};
  }

  /** Draws a transmitter; one beyond the map stands at the edge, with its coordinates. */
  function transmitter([id, u, v, ...way], {box, pixel}) {
    const at = [u, v];
    const [px, py] = pixel(at);
    const x = raster.clamp(px, box.left + 9, box.left + box.width - 9);
    const y = raster.clamp(py, box.top + 10, box.top + box.height - 8);
    const beyond = Math.hypot(x - px, y - py) > 10;
    const points = [[x, y - 8], [x + 7, y + 5], [x - 7, y + 5]];
    const name = shorten(spec.transmitters[id], 12) + (beyond ? ` at ${tidy(at[0], 3)}, ${tidy(at[1], 3)}` : '');
    const style = beyond ? {fill: null, stroke: '#fff', lineWidth: 2} : {fill: '#fff', stroke: INK, lineWidth: 1.5};
    return {shapes: [...boresight(x, y, way), {type: 'polygon', shape: {points}, style}], name, x, y, away: [-(way[0] ?? 0), way[1] ?? 0]};
  }

  function user({name, at, colour, way}, {box, pixel}) {
    const [x, y] = pixel(at);
    const inside = x >= box.left && x <= box.left + box.width && y >= box.top && y <= box.top + box.height;
    const few = instants[now].users.length <= MOST_NAMES;
    const style = {fill: colour, stroke: '#fff', lineWidth: few ? 2 : 1};
    const dot = {type: 'circle', shape: {cx: x, cy: y, r: few ? 5.5 : 3.5}, style};
    return {shapes: inside ? [...(few ? boresight(x, y, way) : []), dot] : [], name: inside && few ? name : '', x, y};
  }

  /** Lists what users receive now, as bars on the map's scale: all of a few, or else the weakest. */
  function ledger({box, panel}) {
    if (!panel) return [];
    const [x, width] = [box.left + box.width + 108, panel - 36];
    const room = Math.floor((box.height + 30) / 34);
    const {key, scale} = layer;
    const {users} = instants[now];
    const listed = users.length <= room ? users : [...users].sort((a, b) => a[key] - b[key] || 0).slice(0, room);
    const heading = users.length === 0 ? 'No user is present' : users.length <= room ? layer.heading : 'Weakest of those drawn';
    return [raster.text(heading, x, 12, {fill: INK, font: `600 13px ${FONT}`}), ...listed.flatMap(({name, [key]: value, colour}, row) => {
      const y = box.top + 10 + 34 * row;
      const share = raster.clamp((value - scale.low) / (scale.high - scale.low), 0.015, 1);
      const bar = (part, fill) => ({type: 'rect', shape: {x, y: y + 9, width: width * part, height: 7, r: 2}, style: {fill}});
      return [
        raster.text(shorten(name, value > UNBOUNDED_DB ? 14 : 18), x, y, {fill: INK}),
        raster.text(level(value, layer, 1), x + width, y, {align: 'right'}),
        bar(1, '#e9ecf1'), bar(share, colour),
      ];
    })];
  }

  function clock({box}) {
    const {timeS, ageS} = instants[now];
    if (instants.length === 1 && ageS === null) return [];
    const age = ageS === null ? 'no update in force yet'
      : ageS === 0 ? 'phases just updated'
        : `phases from ${ageS < 1 ? `${tidy(1000 * ageS, 3)} ms` : `${tidy(ageS, 4)} s`} ago`;
    return [
      raster.text(`t = ${tidy(timeS, 12)} s`, box.left, 12, {fill: INK, font: `600 13px ${FONT}`}),
      raster.text(age, box.left + box.width, 12, {fill: SOFT, align: 'right'}),
    ];
  }

  function moving(frame) {
    const instant = instants[now];
    const surfaces = [...spec.surfaces.filter(({at}) => at), ...instant.surfaces ?? []];
    const markers = [
      ...surfaces.map(item => surface(item, frame)),
      ...instant.transmitters.map(item => transmitter(item, frame)),
      ...instant.users.map(item => user(item, frame)),
    ];
    return [
      raster.layer('map', 1, [raster.image(picture(instant.map), frame.box)]),
      raster.layer('trails', 2, trailS === null ? [] : trails(frame), true),
      raster.layer('passing', 3, [...obstacles(instant.obstacles, frame.box), ...links(instant, surfaces, frame)], true),
      raster.layer('bar', 2, raster.colourBar(frame.box, layer.scale, `${layer.name} (${layer.unit})${layer.silent ? '; grey is no signal' : ''}`)),
      raster.layer('nodes', 4, [...markers.flatMap(marker => marker.shapes), ...raster.names(markers, frame.box), ...ledger(frame), ...clock(frame)]),
    ];
  }

  function describe(x, y) {
    const {map, users} = instants[now];
    const here = ({maps}) => raster.cellAt(maps[map], (x - spec.x.min) / spanX, (y - spec.y.min) / spanY);
    const near = users.filter(({at}) => Math.hypot(at[0] - x, at[1] - y) < spanX / 80).slice(0, 8);
    const metres = value => value.toFixed(spanX < 20 ? 2 : 1);
    return tip(`${metres(x)} m, ${metres(y)} m`, [
      ...near.map(user => ({...user, value: layers.map(each => level(user[each.key], each, 2)).join(', ')})),
      {name: 'map', value: layers.map(each => level(here(each), each, 2)).join(', ')},
    ]);
  }

  function layerButtons({chart}) {
    const buttons = layers.map(each => element('button', {
      ariaPressed: String(each === layer),
      onclick: () => {
        layer = each;
        buttons.forEach((button, i) => (button.ariaPressed = String(layers[i] === layer)));
        chart.setOption({series: moving(layout(chart.getWidth()))});
      },
    }, `${each.name} map`));
    chart.getDom().before(element('div', {className: 'layers'}, ...buttons));
  }

  function player({chart}) {
    const slider = element('input', {type: 'range', step: 'any', min: startS, max: endS, value: instants[now].timeS, ariaLabel: 'Time'});
    const button = element('button', {}, 'Play');
    const speed = element('select', {ariaLabel: 'Speed'}, ...[0.1, 0.25, 1, 4].map(value => element('option', {value, selected: value === 1}, `${value}×`)));
    let request = null;
    const go = timeS => {
      slider.value = timeS;
      const index = Math.max(0, instants.findLastIndex(instant => instant.timeS <= timeS + 1e-9));
      if (index === now) return;
      now = index;
      chart.setOption({series: moving(layout(chart.getWidth()))});
    };
    const pause = () => {
      cancelAnimationFrame(request);
      [request, button.textContent] = [null, 'Play'];
    };
    const play = (timeS, lastMs) => {
      button.textContent = 'Pause';
      request = requestAnimationFrame(ms => {
        const share = Math.min(100, ms - (lastMs ?? ms)) * speed.value / Math.min(PLAY_MS, LONGEST_STEP_MS * instants.length);
        const nextS = timeS + share * (endS - startS);
        go(nextS);
        if (nextS < endS) play(nextS, ms);
        else pause();
      });
    };
    button.onclick = () => (request === null ? play(now === instants.length - 1 ? startS : instants[now].timeS) : pause());
    slider.oninput = () => {
      pause();
      go(Number(slider.value));
    };
    slider.onkeydown = event => {
      const step = {ArrowLeft: -1, ArrowRight: 1}[event.key];
      if (!step) return;
      event.preventDefault();
      pause();
      go((instants[now + step] ?? instants[now]).timeS);
    };
    chart.getDom().after(element('div', {className: 'player'}, button, slider, speed));
  }

  return {
    canvas: true,
    height: width => layout(width).box.height + 76,
    mount: figure => {
      raster.probe(figure, describe);
      if (layers.length > 1) layerButtons(figure);
      if (instants.length > 1) player(figure);
    },
    option: width => {
      const frame = layout(width);
      return {
        grid: frame.box, xAxis: raster.axis(spec.x, 28), yAxis: raster.axis(spec.y),
        series: [...moving(frame), raster.layer('scenery', 3, scenery(frame), true)],
      };
    },
  };
};
