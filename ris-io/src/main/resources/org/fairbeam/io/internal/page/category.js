// One row for each category, with dots and error bars.
'use strict';
Fairbeam.kinds.category = spec => {
  const {INK, decode, look, quantity, shorten, tidy, tip} = Fairbeam;
  const palette = Fairbeam.palette(spec);
  const all = (spec.series ?? []).map((series, i) => ({
    ...series, ...look(i), x: series.x.map(decode), low: series.low?.map(decode), high: series.high?.map(decode),
  }));
  const x = Fairbeam.scale(spec.x, all.flatMap(series => [series.x, series.low ?? [], series.high ?? []]), 28);
  const legend = width => Fairbeam.legend(all.map(series => series.name), width, 'circle');
  const rowHeight = Math.max(spec.categories.length > 12 ? 20 : 30, 12 * all.length + 10);
  const colourOf = (series, row) => palette.get(spec.categories[row]) ?? (spec.colourByRow ? look(row) : series).colour;

  function draw(series, index) {
    return {
      name: String(index), color: series.colour, type: 'custom', encode: {x: [1, 2, 3], y: 0},
      data: series.x.map((value, row) => [row, ...[value, series.low?.[row] ?? NaN, series.high?.[row] ?? NaN].map(x.place)]),
      renderItem: (point, api) => {
        const [dot, low, high] = [1, 2, 3].map(column => {
          const [px, py] = api.coord([api.value(column), api.value(0)]);
          return Number.isFinite(api.value(column)) && [px, py + 11 * (index - (all.length - 1) / 2)];
        });
        const colour = colourOf(series, point.dataIndex);
        const children = low && high ? Fairbeam.whisker(low, high, colour) : [];
        if (dot) children.push({type: 'circle', shape: {cx: dot[0], cy: dot[1], r: 4.5}, style: {fill: colour}});
        return {type: 'group', children};
      },
    };
  }

  const tooltip = ([{dataIndex: row}]) => tip(spec.categories[row], all.map(series => ({
    colour: colourOf(series, row), name: series.name,
    value: quantity(series.x[row], spec.x.unit)
      + (Number.isFinite(series.low?.[row]) ? ` (${tidy(series.low[row], 5)} to ${tidy(series.high[row], 5)})` : ''),
  })));

  // A mark is worth seeing even if all values lie to one side of it.
  const marked = {type: 'scatter', symbolSize: 0, silent: true, data: (spec.marks ?? []).map(mark => [decode(mark.at), 0])};

  return {
    stretches: true,
    height: width => Math.min(6000, 70 + legend(width).height + rowHeight * Math.max(2, spec.categories.length)),
    option: width => ({
      grid: {left: 8, right: 28, top: 10 + legend(width).height, bottom: 32, containLabel: true},
      legend: legend(width).option,
      tooltip: {trigger: 'axis', axisPointer: {type: 'shadow', axis: 'y'}, formatter: tooltip},
      xAxis: {...x.option, scale: true},
      yAxis: {
        type: 'category', inverse: true, data: spec.categories.map((_, row) => String(row)),
        axisTick: {show: false}, axisLine: {onZero: false, lineStyle: {color: '#9aa3b1'}},
        splitLine: {show: true, lineStyle: {color: '#f0f2f6'}},
        axisLabel: {color: INK, fontFamily: Fairbeam.FONT, formatter: row => shorten(spec.categories[row], Math.floor(width / 13))},
      },
      series: [...all.map(draw), marked, Fairbeam.marks(spec.marks)],
    }),
  };
};
