// A town from above, with its facades coloured by how well a surface would do on them.
'use strict';
Fairbeam.kinds.facades = spec => {
  const {INK, decode, quantity, raster, tidy, tip} = Fairbeam;
  const SHADES = 48;
  const spanX = spec.x.max - spec.x.min;
  const sites = spec.sites.map(([x1, y1, x2, y2, value]) =>
    ({ends: [[x1, y1], [x2, y2]], at: [(x1 + x2) / 2, (y1 + y2) / 2], value: decode(value)}));
  const [least, most] = Fairbeam.extent([sites.map(site => site.value)]) ?? [0, 0];
  const step = [0.01, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20].find(size => most - least <= 8 * size) ?? 50;
  const low = step * Math.floor(least / step);
  const high = Math.max(low + step, step * Math.ceil(most / step));
  // The best sites are the brightest, whichever way is better.
  const scale = {colours: spec.lessIsBetter ? [...raster.LEVELS].reverse() : raster.LEVELS, low, high};
  const ticks = Array.from({length: Math.round((high - low) / step) + 1}, (_, i) => [low + i * step, tidy(low + i * step)]);

  const path = (pathData, style) => (pathData ? [{type: 'path', shape: {pathData}, style: {fill: null, ...style}}] : []);
  const strokes = (pairs, pixel) => pairs.map(pair => pair.map(pixel).map(([x, y], i) => `${i ? 'L' : 'M'}${x} ${y}`).join('')).join('');

  /** Draws all sites of one shade as one path, the best on top. */
  function facades({pixel}) {
    const byShade = Array.from({length: SHADES + 1}, () => []);
    sites.forEach(({ends, value}) => byShade[Math.round(SHADES * raster.clamp((value - low) / (high - low), 0, 1))].push(ends));
    const shapes = byShade.flatMap((pairs, shade) =>
      path(strokes(pairs, pixel), {stroke: echarts.color.lerp(shade / SHADES, scale.colours), lineWidth: 4}));
    return [...path(strokes(sites.map(site => site.ends), pixel), {stroke: INK, lineWidth: 5.5}), ...spec.lessIsBetter ? shapes.reverse() : shapes];
  }

  const users = ({pixel}) => [['clear', '#b7cfe4'], ['hidden', '#6b87a3'], ['outage', '#e8836f']].flatMap(([key, fill]) =>
    path((spec[key] ?? []).map(pixel).map(([x, y]) => `M${x - 1.2} ${y - 1.2}h2.4v2.4h-2.4z`).join(''), {fill}));

  function markers({box, pixel}) {
    const all = [
      ...spec.chosen.map(({name, at, normal: [u, v]}) => {
        const [x, y] = pixel(at);
        const ring = {type: 'circle', shape: {cx: x, cy: y, r: 7}, style: {fill: null, stroke: '#d55e00', lineWidth: 2}};
        return {shapes: [ring], name, x, y, away: [-u, v]};
      }),
      ...spec.transmitters.map(({name, at}) => {
        const [x, y] = pixel(at);
        const points = [[x, y - 8], [x + 7, y + 5], [x - 7, y + 5]];
        return {shapes: [{type: 'polygon', shape: {points}, style: {fill: '#fff', stroke: INK, lineWidth: 1.5}}], name, x, y};
      }),
    ];
    return [...all.flatMap(marker => marker.shapes), ...raster.names(all, box)];
  }

  function describe(x, y) {
    const distance = ({at}) => Math.hypot(at[0] - x, at[1] - y);
    const nearest = sites.reduce((best, site) => (distance(site) < distance(best) ? site : best));
    return distance(nearest) < spanX / 60
      && tip(nearest.at.map(value => `${value.toFixed(1)} m`).join(', '), [{name: spec.value.name, value: quantity(nearest.value, spec.value.unit)}]);
  }

  const layout = width => raster.frame(spec, width - 180, 760);

  return {
    canvas: true,
    height: width => layout(width).box.height + 76,
    mount: figure => raster.probe(figure, describe),
    option: width => {
      const frame = layout(width);
      const buildings = raster.obstacles(spec.obstacles, frame.box, {
        cut: [{fill: '#dde2e9', stroke: '#9aa3b1', lineWidth: 1}], uncut: [{stroke: '#9aa3b1', lineDash: [4, 3]}],
      });
      return {
        grid: frame.box, xAxis: raster.axis(spec.x, 28), yAxis: raster.axis(spec.y),
        series: [
          raster.layer('town', 1, [...buildings, ...users(frame), ...facades(frame)], true),
          raster.layer('bar', 2, raster.colourBar(frame.box, scale, `${spec.value.name} (${spec.value.unit})`, ticks)),
          raster.layer('markers', 3, markers(frame)),
        ],
      };
    },
  };
};
