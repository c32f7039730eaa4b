// Grids of values as pictures, with their colour bars and axes.
'use strict';
Fairbeam.raster = (() => {
  const {INK, SOFT, FONT, tidy} = Fairbeam;
  // Both stay in order of lightness under every kind of colour blindness; the second joins up.
  const LEVELS = ['#440154', '#472d7b', '#3b528b', '#2c728e', '#21918c', '#28ae80', '#5ec962', '#addc30', '#fde725'];
  const CYCLIC = ['#e2d9e2', '#95b5c7', '#6276ba', '#592a8f', '#2f1436', '#741e4f', '#b25652', '#cca389', '#e2d9e2'];
  const MOST_LABELS = 56;
  const NO_SIGNAL = [178, 185, 196];

  /** Returns a grid with its values, row after row from the bottom. */
  function decode({columns, rows, cells}) {
    const text = atob(cells);
    const values = new Float32Array(columns * rows).map((_, i) => {
      const code = (text.charCodeAt(2 * i) | text.charCodeAt(2 * i + 1) << 8) << 16 >> 16;
      return code === -32768 ? -Infinity : code === -32767 ? NaN : code / 100;
    });
    return {columns, rows, values};
  }

  const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

  /** Returns the value of the cell at two coordinates from 0 to 1. */
  const cellAt = ({columns, rows, values}, u, v) =>
    values[clamp(Math.floor(v * rows), 0, rows - 1) * columns + clamp(Math.floor(u * columns), 0, columns - 1)];

  /** Returns a grid of dB as a smooth function. Amplitude is what varies smoothly, not its logarithm. */
  function smooth(grid) {
    const {columns, rows} = grid;
    const amplitudes = Float64Array.from(grid.values, db => 10 ** (db / 20));
    const cubic = (t, a, b, c, d) => b + t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a))) / 2;
    return (u, v) => {
      const own = cellAt(grid, u, v);
      if (!Number.isFinite(own)) return own;
      const [x, y] = [u * columns - 0.5, v * rows - 0.5];
      const [i, j] = [Math.floor(x), Math.floor(y)];
      const stand = 10 ** (own / 20);
      const at = (di, dj) => amplitudes[clamp(j + dj, 0, rows - 1) * columns + clamp(i + di, 0, columns - 1)] || stand;
      const row = dj => cubic(x - i, at(-1, dj), at(0, dj), at(1, dj), at(2, dj));
      // The cubic undershoots beside a steep rise, which must not look like a null.
      const least = Math.min(at(0, 0), at(1, 0), at(0, 1), at(1, 1));
      return 20 * Math.log10(Math.max(least, cubic(y - j, row(-1), row(0), row(1), row(2))));
    };
  }

  /** Returns a canvas with a function of two coordinates from 0 to 1, in the colours of a scale. */
  function paint(width, height, valueAt, {colours, low, high}) {
    const shades = Array.from({length: 256}, (_, i) => echarts.color.fastLerp(i / 255, colours.map(c => echarts.color.parse(c))));
    const canvas = Fairbeam.element('canvas', {width, height});
    const image = new ImageData(width, height);
    for (let pixel = 0; pixel < width * height; pixel++) {
      const value = valueAt((pixel % width + 0.5) / width, 1 - (Math.floor(pixel / width) + 0.5) / height);
      if (Number.isNaN(value)) continue;
      const shade = value === -Infinity ? NO_SIGNAL : shades[Math.round(255 * clamp((value - low) / (high - low), 0, 1))];
      for (let part = 0; part < 3; part++) image.data[4 * pixel + part] = shade[part];
      image.data[4 * pixel + 3] = 255;
    }
    canvas.getContext('2d').putImageData(image, 0, 0);
    return canvas;
  }

  /** Returns the quantile function of the finite values of some lists, thinned if they are long. */
  function quantiles(lists) {
    const step = Math.ceil(lists.reduce((sum, list) => sum + list.length, 0) / 100000);
    const sorted = Float32Array.from(lists.flatMap(list => [...list.filter((value, i) => i % step === 0 && Number.isFinite(value))])).sort();
    return share => sorted[Math.floor(share * (sorted.length - 1))];
  }

  const text = (content, x, y, style, more) => ({
    type: 'text', x, y, silent: true, ...more,
    style: {text: content, fill: SOFT, font: `12px ${FONT}`, verticalAlign: 'middle', ...style},
  });

  /** Returns a name as it is written on a picture. */
  const label = (name, x, y) => text(Fairbeam.shorten(name, 28), x, y, {
    fill: '#fff', backgroundColor: 'rgba(28,36,48,0.72)', padding: [1, 4], lineHeight: 14, borderRadius: 3, align: 'center',
  });

  /** Puts each name on the first side of its marker where it is inside the map and covers nothing. */
  function names(markers, box) {
    const taken = markers.map(({x, y}) => ({x, y, width: 12}));
    return markers.filter(marker => marker.name).slice(0, MOST_LABELS).flatMap(({name, x, y, away = [0, 0]}) => {
      const width = 8 + 7 * Fairbeam.shorten(name, 28).length;
      const spot = [[0, -1], [0, 1], [1, 0], [-1, 0], [1, -1], [-1, -1], [1, 1], [-1, 1]]
        .sort((a, b) => (b[0] - a[0]) * away[0] + (b[1] - a[1]) * away[1])
        .map(([dx, dy]) => ({x: x + dx * (width / 2 + 13), y: y + dy * 18, width}))
        .find(at => Math.abs(at.x - box.left - box.width / 2) < (box.width - width) / 2
          && Math.abs(at.y - box.top - box.height / 2) < box.height / 2 - 6
          && taken.every(other => Math.abs(other.x - at.x) > (other.width + width) / 2 || Math.abs(other.y - at.y) > 15));
      if (spot) taken.push(spot);
      return spot ? [label(name, spot.x, spot.y)] : [];
    });
  }

  /** Returns a map's box, true to scale within some room, and the pixel of each point. */
  function frame({x, y}, room, mostHeight) {
    const [spanX, spanY] = [x.max - x.min, y.max - y.min];
    const left = 18 + labelWidth(y);
    const free = Math.max(120, room + 62 - left);
    const height = Math.min(mostHeight, free * spanY / spanX);
    const width = height * spanX / spanY;
    const box = {left: left + (free - width) / 2, top: 28, width, height};
    return {box, pixel: ([u, v]) => [box.left + width * (u - x.min) / spanX, box.top + height * (y.max - v) / spanY]};
  }

  /** Returns the room for an axis's labels, which are long in a map's own coordinates. */
  const labelWidth = ({min, max}) => Math.max(44, 18 + 9.5 * Math.max(...[min, max].map(end => end.toFixed(0).length)));

  /** Returns the shapes of the paths of ObstaclePaths.java, once in each of their styles. */
  const obstacles = (paths, box, styles) => ['cut', 'uncut'].filter(kind => paths?.[kind]).flatMap(kind => styles[kind].map(style => ({
    type: 'path', shape: {pathData: paths[kind]}, x: box.left, y: box.top, scaleX: box.width / paths.units, scaleY: box.width / paths.units,
    style: {fill: null, lineJoin: 'round', strokeNoScale: true, ...style},
  })));

  /** Returns the shapes of a colour bar to the right of a box; ticks are pairs of value and text. */
  function colourBar(box, {colours, low, high}, name, ticks) {
    const x = box.left + box.width + 12;
    const step = high - low > 40 ? 10 : 5;
    ticks ??= Array.from({length: Math.floor((high - low) / step) + 1}, (_, i) => [high - i * step, tidy(high - i * step)]);
    const colorStops = colours.map((color, i) => ({offset: i / (colours.length - 1), color}));
    return [
      {type: 'rect', silent: true, shape: {x, y: box.top, width: 12, height: box.height},
        style: {fill: {type: 'linear', x: 0, y: 1, x2: 0, y2: 0, colorStops}}},
      ...ticks.map(([value, tick]) => text(tick, x + 17, box.top + box.height * (high - value) / (high - low))),
      text(name, x + 60, box.top + box.height / 2, {fill: INK, font: `13px ${FONT}`, align: 'center'}, {rotation: Math.PI / 2}),
    ];
  }

  /** Returns an axis along a picture, without labels at limits that are not round. */
  function axis(spec, gap = labelWidth(spec)) {
    const {option} = Fairbeam.scale(spec, [], gap);
    const whole = Number.isInteger(spec.min) && Number.isInteger(spec.max);
    return {...option, splitLine: {show: false}, axisLabel: {...option.axisLabel, showMinLabel: whole, showMaxLabel: whole}};
  }

  /** Returns a series that draws shapes given in pixels. */
  const layer = (id, z, shapes, clip = false) => ({
    id, z, clip, type: 'custom', coordinateSystem: clip ? 'cartesian2d' : 'none', silent: true, data: [[0, 0]],
    renderItem: () => ({type: 'group', $mergeChildren: false, children: shapes}),
  });

  const image = (canvas, box) => ({type: 'image', style: {image: canvas, x: box.left, y: box.top, width: box.width, height: box.height}});

  /** Shows describe(x, y), a tooltip's content, wherever the pointer is over the picture. */
  function probe(figure, describe) {
    const note = Fairbeam.element('div', {className: 'probe', hidden: true});
    const plot = figure.chart.getDom();
    plot.append(note);
    plot.addEventListener('mouseleave', () => (note.hidden = true));
    figure.chart.getZr().on('mousemove', ({offsetX, offsetY}) => {
      const inside = figure.chart.containPixel({gridIndex: 0}, [offsetX, offsetY]);
      const content = inside && describe(...figure.chart.convertFromPixel({gridIndex: 0}, [offsetX, offsetY]));
      note.hidden = !content;
      if (!content) return;
      note.replaceChildren(content);
      note.style.left = `${Math.min(offsetX + 14, plot.clientWidth - note.offsetWidth)}px`;
      note.style.top = `${offsetY + 14}px`;
    });
  }

  return {LEVELS, CYCLIC, decode, clamp, cellAt, smooth, paint, quantiles, text, label, names, frame, obstacles, colourBar, axis, layer, image, probe};
})();
