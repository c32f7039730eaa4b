// What all charts share, and the page's behaviour.
//
// Names come from users' files. ECharts treats some strings as templates, HTML or object keys, so
// it is only ever given indices, and formatters that turn those into text.
'use strict';
const Fairbeam = (() => {
  // After Okabe and Ito, with olive for their yellow, which is faint on white. The last four, after
  // Paul Tol, are harder to tell from the rest, so their lines are dashed as well.
  const COLOURS = [
    '#0072b2', '#e69f00', '#009e73', '#d55e00', '#cc79a7', '#56b4e9', '#8c8c2b', '#6b6b6b',
    '#332288', '#882255', '#44aa99', '#661100',
  ];
  const DASHES = ['solid', 'dashed', 'dotted'];
  const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond'];
  const INK = '#1c2430';
  const SOFT = '#566173';
  const FONT = 'system-ui, Helvetica, Arial, sans-serif';

  /** For each kind of chart: (spec) => {height(width), option(width), stretches?, canvas?, mount?}. */
  const kinds = {};
  const figures = [];

  const look = i => ({
    colour: COLOURS[i % COLOURS.length],
    dash: DASHES[Math.floor(i / 8) % DASHES.length],
    symbol: SYMBOLS[(i + Math.floor(i / COLOURS.length)) % SYMBOLS.length],
  });
  /** Returns the colour of each name in a chart's palette, which it may not have. */
  const palette = spec => new Map((spec.palette ?? []).map(([name, hue, tint]) =>
    [name, hue < 0 ? '#b9c0cb' : echarts.color.lerp(tint, [COLOURS[hue], '#fff'])]));
  const decode = value => (value === '-Inf' ? -Infinity : value ?? NaN);
  const tidy = (value, digits = 10) => String(Number(value.toPrecision(digits)));
  const axisName = axis => (axis.unit ? `${axis.name} (${axis.unit})` : axis.name);

  function shorten(text, most) {
    const letters = [...text.replace(/[\s\x00-\x1f]+/g, ' ')];
    return letters.length > most ? letters.slice(0, most - 1).join('') + '…' : letters.join('');
  }

  function quantity(value, unit, digits = 5) {
    if (value === -Infinity) return 'no signal';
    if (Number.isNaN(value)) return '–';
    return `${unit.startsWith('dB') ? value.toFixed(2) : tidy(value, digits)} ${unit}`.trim();
  }

  function element(tag, properties, ...children) {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children);
    return node;
  }

  /** Returns a tooltip's content: a heading, then rows of {colour, name, value}. */
  function tip(heading, rows) {
    return element('div', {className: 'tip'}, heading, ...rows.map(row => element('div', {},
      element('i', {style: `background:${row.colour ?? 'none'}`}),
      element('span', {}, shorten(row.name, 120)),
      element('b', {}, row.value))));
  }

  /** Returns the least and greatest finite value in some lists, or null if there is none. */
  function extent(lists) {
    let [low, high] = [Infinity, -Infinity];
    for (const list of lists) {
      for (const value of list) {
        if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
      }
    }
    return low <= high ? [low, high] : null;
  }

  /** Returns an ECharts axis for some lists of values, and where on it each value lies. */
  function scale(axis, lists, gap) {
    const silent = !axis.log && axis.min == null && lists.some(list => list.includes(-Infinity));
    const range = extent(lists);
    const [low, high] = range ?? [-100, -100];
    const step = 10 ** Math.floor(Math.log10(Math.max(high - low, 10) / 2));
    const floor = axis.min ?? (silent ? step * (Math.floor(low / step) - 1) : NaN);
    const option = {
      type: axis.log ? 'log' : 'value', scale: true, name: shorten(axisName(axis), 70),
      nameLocation: 'middle', nameGap: gap, nameTextStyle: {color: INK, fontSize: 13},
      min: Number.isNaN(floor) ? undefined : floor, max: axis.max ?? (silent && !range ? floor + 1 : undefined),
      axisLine: {show: true, onZero: false, lineStyle: {color: '#9aa3b1'}},
      axisTick: {show: true}, splitLine: {lineStyle: {color: '#e9ecf1'}},
      axisLabel: {
        color: SOFT, hideOverlap: true,
        formatter: value => (silent && value === floor ? 'none' : silent && !range ? '' : tidy(value)),
      },
    };
    // Equal powers differ by rounding, which should not fill the chart.
    if (axis.unit.startsWith('dB') && !silent && range && high - low < 1) {
      option.min ??= Math.floor(low - 0.25);
      option.max ??= Math.ceil(high + 0.25);
    }
    const place = value => (axis.log && value <= 0 ? NaN : value < floor || value === -Infinity ? floor : value);
    return {option, place};
  }

  /** Returns a legend whose entries are indices into names, and the height that it needs. */
  function legend(names, width, icon) {
    const labels = names.map(name => shorten(name, 48));
    const length = labels.reduce((sum, label) => sum + 40 + 6.6 * label.length, 0);
    const lines = names.length < 2 ? 0 : Math.ceil(length / (0.93 * width));
    return {
      height: lines > 4 ? 24 : 23 * lines,
      option: {
        show: lines > 0, type: lines > 4 ? 'scroll' : 'plain', top: 2, left: 'center', itemHeight: 10,
        data: names.map((_, i) => ({name: String(i), icon})),
        formatter: i => labels[i], textStyle: {color: INK},
      },
    };
  }

  /** Returns a series that draws labelled reference lines. */
  const marks = list => ({
    type: 'line', data: [], silent: true,
    markLine: {
      symbol: 'none', silent: true, lineStyle: {color: SOFT, type: 'dashed', width: 1},
      data: (list ?? []).filter(mark => Number.isFinite(mark.at)).map(mark => ({
        [mark.axis + 'Axis']: mark.at,
        label: {
          formatter: () => shorten(mark.label, 40), color: SOFT, fontSize: 11,
          position: 'insideEndTop', textBorderColor: '#fff', textBorderWidth: 2,
        },
      })),
    },
  });

  /** Returns an error bar between two points on the screen. */
  function whisker([x1, y1], [x2, y2], colour) {
    const [dx, dy] = x1 === x2 ? [4, 0] : [0, 4];
    const line = (...ends) => ({
      type: 'line', style: {stroke: colour, lineWidth: 1.5},
      shape: {x1: ends[0], y1: ends[1], x2: ends[2], y2: ends[3]},
    });
    return [line(x1, y1, x2, y2), line(x1 - dx, y1 - dy, x1 + dx, y1 + dy), line(x2 - dx, y2 - dy, x2 + dx, y2 + dy)];
  }

  const complete = option => ({
    animation: false, backgroundColor: '#fff', textStyle: {fontFamily: FONT}, ...option,
    tooltip: {confine: true, transitionDuration: 0, textStyle: {fontSize: 12}, ...option.tooltip},
  });

  /** Returns a figure as it is now shown, without its controls, as a data URL. */
  function picture(figure, format, pixelRatio = 3) {
    const [width, height] = [figure.chart.getWidth(), figure.chart.getHeight()];
    const copy = echarts.init(element('div'), null, {renderer: format === 'svg' ? 'svg' : 'canvas', width, height});
    const option = complete(figure.view.option(width));
    const shown = figure.chart.getOption();
    if (option.legend && shown.legend?.length) option.legend.selected = shown.legend[0].selected;
    option.dataZoom?.forEach((zoom, i) =>
      Object.assign(zoom, {show: false, start: shown.dataZoom[i].start, end: shown.dataZoom[i].end}));
    copy.setOption(option);
    copy.getZr().refreshImmediately();
    const url = format === 'svg'
      ? 'data:image/svg+xml;charset=utf-8,'
        + encodeURIComponent(new XMLSerializer().serializeToString(copy.getDom().querySelector('svg')))
      : copy.getDataURL({type: 'png', pixelRatio});
    copy.dispose();
    return url;
  }

  function prepare(node, spec) {
    const plot = node.querySelector('.plot');
    const view = kinds[spec.kind](spec);
    const figure = {node, plot, spec, view};
    const fileName = spec.title.toLowerCase().replace(/[^a-z0-9]+/g, '-').replace(/^-|-$/g, '') || 'chart';
    node.append(element('div', {className: 'save'}, ...['svg', 'png'].map(format => element('button', {
      title: `Save as ${format.toUpperCase()}`,
      onclick: () => element('a', {href: picture(figure, format), download: `${fileName}.${format}`}).click(),
    }, format.toUpperCase()))));
    plot.setAttribute('role', 'img');
    plot.setAttribute('aria-label', spec.title);

    return figure;
  }

  /** Draws the figures at their present widths. A chart that can stretch matches its neighbour. */
  function fit() {
    const sizes = figures.map(({node, plot, view}) => {
      const width = plot.clientWidth || 800;
      return {width, height: view.height(width), row: node.offsetTop};
    });
    figures.forEach((figure, i) => {
      const {plot, view, chart} = figure;
      const {width, row} = sizes[i];
      const height = Math.ceil(Math.max(...sizes.filter((size, j) => j === i || (view.stretches && size.row === row)).map(size => size.height)));
      if (chart?.getWidth() === width && chart.getHeight() === height) return;
      plot.style.height = `${height}px`;
      chart?.resize({width, height});
      figure.chart ??= echarts.init(plot, null, {renderer: view.canvas ? 'canvas' : 'svg', width, height});
      figure.chart.setOption(complete(view.option(width)));
      if (!chart) view.mount?.(figure);
    });
  }

  function makeSortable(table) {
    const body = table.tBodies[0];
    const headings = [...table.tHead.rows[0].cells];
    table.parentNode.classList.toggle('long', body.rows.length > 40);
    headings.forEach((heading, column) => heading.addEventListener('click', () => {
      const sign = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
      const text = row => row.cells[column].textContent;
      const number = row => {
        const value = parseFloat(text(row).replace(/,/g, '').replace('−', '-').replace(/∞|Inf/, 'Infinity'));
        // A key's values are shown as they were typed, such as 250ms beside 1s.
        const prefix = /\d\s*([nuµmckMG])(s|m|W|Hz)$/.exec(text(row))?.[1];
        const scale = {n: 1e-9, u: 1e-6, µ: 1e-6, m: 1e-3, c: 1e-2, k: 1e3, M: 1e6, G: 1e9}[prefix] ?? 1;
        return Number.isNaN(value) ? -Infinity : value * scale;
      };
      const order = heading.className === 'n'
        ? (a, b) => number(a) - number(b) || 0
        : (a, b) => text(a).localeCompare(text(b), 'en', {numeric: true});
      [...body.rows].sort((a, b) => sign * order(a, b)).forEach(row => body.append(row));
      headings.forEach(other => other.removeAttribute('aria-sort'));
      heading.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
    }));
  }

  function start() {
    document.querySelectorAll('table').forEach(makeSortable);
    const specs = JSON.parse(document.getElementById('charts').textContent);
    document.querySelectorAll('figure').forEach((node, i) => figures.push(prepare(node, specs[i])));
    fit();
    // Also when the charts bring a scroll bar with them, and for printing.
    new ResizeObserver(() => requestAnimationFrame(fit)).observe(document.querySelector('main'));
    matchMedia('print').addEventListener('change', fit);
  }

  return {
    DASHES, INK, SOFT, FONT, kinds, figures, look, palette, decode, tidy, shorten, quantity, element, tip, extent, scale,
    legend, marks, whisker, picture, start,
  };
})();
