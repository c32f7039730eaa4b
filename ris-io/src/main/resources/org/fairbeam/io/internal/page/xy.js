// Lines, points, error bars and distributions over two numeric axes.
'use strict';
Fairbeam.kinds.xy = spec => {
  const {DASHES, INK, SOFT, decode, look, quantity, tip} = Fairbeam;
  const MOST_TIP_ROWS = 14;
  const SPECIAL = {bold: {colour: INK, dash: 'solid'}, backdrop: {colour: '#b9c0cb', dash: 'solid'}};
  const events = spec.events ?? [];
  const names = [...new Set((spec.series ?? []).map(series => series.name))];
  const palette = Fairbeam.palette(spec);
  // Lines of one hue, or of none, are told apart by their dashes.
  const named = name => spec.palette && {
    colour: palette.get(name) ?? SOFT,
    dash: DASHES[names.filter(other => hue(other) === hue(name)).indexOf(name) % DASHES.length],
  };
  const hue = name => spec.palette.find(([other]) => other === name)?.[1];
  const colourOf = (series, i) => palette.get(series.labels?.[i]) ?? series.colour;
  const all = (spec.series ?? []).map(series => ({
    ...series, ...look(names.indexOf(series.name)), ...named(series.name), ...SPECIAL[series.style],
    entry: String(names.indexOf(series.name)), x: series.x.map(decode), y: series.y.map(decode),
    low: series.low?.map(decode), high: series.high?.map(decode),
  }));
  const x = Fairbeam.scale(spec.x, all.map(series => series.x), 28);
  const y = Fairbeam.scale(spec.y, all.flatMap(series => [series.y, series.low ?? [], series.high ?? []]), 50);
  const legend = width => Fairbeam.legend([...names, ...events.map(event => event.name)], width);
  const byItem = all.some(series => series.style === 'points');
  let chart;

  function line(series) {
    const marked = series.style === 'marked' || series.style === 'points';
    const alone = i => Number.isNaN(series.y[i - 1] ?? NaN) && Number.isNaN(series.y[i + 1] ?? NaN);
    return {
      type: series.style === 'points' ? 'scatter' : 'line', name: series.entry, color: series.colour,
      symbol: marked ? series.symbol : 'circle', showAllSymbol: true,
      showSymbol: marked || series.y.some((value, i) => !Number.isNaN(value) && alone(i)),
      symbolSize: marked ? 8 : (_, point) => (alone(point.dataIndex) ? 5 : 0),
      z: series.style === 'points' ? 4 : series.style in SPECIAL ? 2 : 3, itemStyle: {opacity: 1},
      lineStyle: {type: series.x.length > 1500 ? 'solid' : series.dash, width: (series.x.length > 1500 ? 1 : 1.6) * (series.style in SPECIAL ? 1.6 : 1)},
      emphasis: {focus: 'none', lineStyle: {width: 2.4}},
      data: series.x.map((value, i) => {
        const at = [x.place(value), y.place(series.y[i])];
        return spec.palette ? {value: at, itemStyle: {color: colourOf(series, i)}} : at;
      }),
    };
  }

  const errorBars = series => ({
    type: 'custom', name: series.entry, color: series.colour, silent: true, encode: {x: 0, y: [1, 2]},
    data: series.x.map((value, i) => [x.place(value), y.place(series.low[i]), y.place(series.high[i]), i])
      .filter(bar => bar.every(Number.isFinite)),
    renderItem: (_, api) => ({
      type: 'group',
      children: Fairbeam.whisker(...[1, 2].map(end => api.coord([api.value(0), api.value(end)])), colourOf(series, api.value(3))),
    }),
  });

  const ticks = (event, row) => ({
    type: 'scatter', name: String(names.length + row), color: SOFT, yAxisIndex: 1, silent: true,
    symbol: 'path://M0 0h1v9h-1z', symbolKeepAspect: true, symbolSize: 9, symbolOffset: [0, 5 + 10 * row],
    progressive: 0, data: event.x.map(value => [value, 1]),
  });

  function describe(series, i) {
    const interval = Number.isFinite(series.low?.[i])
      ? ` (${Fairbeam.tidy(series.low[i], 5)} to ${Fairbeam.tidy(series.high[i], 5)})` : '';
    return {colour: colourOf(series, i), name: series.name, value: quantity(series.y[i], spec.y.unit) + interval, y: series.y[i]};
  }

  /** Returns the point of a series that stands for an x value, or -1. Thinned series differ in x. */
  function nearest(series, at) {
    const next = series.x.findIndex(value => x.place(value) > at);
    const before = (next < 0 ? series.x.length : next) - 1;
    if (before < 0 || series.style === 'distribution' || series.x[before] === at) return before;
    if (next < 0 || series.style === 'marked' || Number.isNaN(series.y[before] + series.y[next])) return -1;
    return at - series.x[before] < series.x[next] - at ? before : next;
  }

  function tooltip(hit) {
    if (byItem) {
      const series = all[hit.seriesIndex];
      const label = series.labels?.[hit.dataIndex];
      return tip((label ? `${label}: ` : '') + quantity(series.x[hit.dataIndex], spec.x.unit), [describe(series, hit.dataIndex)]);
    }
    const at = hit[0].axisValue;
    const selected = chart.getOption().legend[0].selected;
    const rows = all.filter(series => selected[series.entry] !== false)
      .map(series => [series, nearest(series, at)]).filter(([series, i]) => i >= 0 && !Number.isNaN(series.y[i]))
      .map(([series, i]) => describe(series, i));
    if (rows.length > MOST_TIP_ROWS) {
      rows.sort((a, b) => a.y - b.y);
      rows.push({name: `and ${rows.splice(MOST_TIP_ROWS).length} higher`, value: ''});
    }
    return tip(`${spec.x.name}: ${quantity(at, spec.x.unit, 9)}`, rows);
  }

  const zooms = [
    {type: 'slider', filterMode: 'none', height: 18, bottom: 12, showDataShadow: false, labelFormatter: () => ''},
    {type: 'inside', filterMode: 'none', zoomOnMouseWheel: false},
  ];

  return {
    stretches: true,
    canvas: all.reduce((sum, series) => sum + series.x.length, 0) > 5000,
    height: width => (spec.zoomable ? 400 : 320) + legend(width).height,
    mount: figure => (chart = figure.chart),
    option: width => ({
      grid: {left: 68, right: 24, top: 14 + legend(width).height, bottom: spec.zoomable ? 84 : 48},
      legend: legend(width).option,
      tooltip: {trigger: byItem ? 'item' : 'axis', axisPointer: {axis: 'x'}, formatter: tooltip},
      xAxis: {...x.option, splitNumber: width > 800 ? 10 : 5},
      yAxis: [{...y.option, splitNumber: 6, boundaryGap: [0, `${3 * events.length}%`]}, {show: false, min: 0, max: 1}],
      dataZoom: spec.zoomable ? zooms.map(zoom => ({...zoom})) : [],
      series: [...all.map(line), ...all.filter(series => series.low).map(errorBars), ...events.map(ticks), Fairbeam.marks(spec.marks)],
    }),
  };
};
