paper: barczy
parameters:
  file: null
  tail: gain
  decimals: 2
  order: 2
  start: "2020-01-04"
  later_start: "2020-04-06"
  end: "2022-01-04"
  level_step: 0.001
  largest_level: 0.56
  level: 0.05
  window: 100
  rolling_start: "2003-05-27"
  rolling_end: "2022-07-28"
  episode_start: "2020-02-01"
  episode_end: "2020-06-30"
claims:
  - id: barczy-extra-months
    location: §7
    claim: The months before April 2020 that the first data set has and the second lacks
    published: approximately four
    between: [3.5, 4.5]
    reading: a length that rounds to four months
    verdict: differs
    note: >-
      The printed dates, 4 January and 6 April 2020, are three months apart, though they touch four
      calendar months. We use the dates, and no result depends on the wording.
    figure: returns
    depends: [start, later_start]
  - id: barczy-f2-line-1
    location: §7, Figure 2
    claim: The reference line for PELVE, that of an exponential law
    published: "2.718"
    figure: figure_2
    depends: []
  - id: barczy-f2-line-2
    location: §7, Figure 2
    claim: The reference line for PELVE_2, that of an exponential law
    published: "4.482"
    figure: figure_2
    depends: []
  - id: barczy-f2-infinite
    location: §7, Figure 2
    claim: In both periods, PELVE and PELVE_2 are each infinite at some levels up to 0.56
    published: "true"
    figure: figure_2
    depends: &figure_2 [file, tail, decimals, order, start, later_start, end, level_step, largest_level]
  - id: barczy-f2-last-level
    location: §7, Figure 2
    claim: The last level with a finite PELVE_2 in the period from 6 April 2020
    published: approximately 0.27
    between: [0.26, 0.28]
    reading: one unit of the last digit either way, as the level is read off a figure
    figure: figure_2
    depends: *figure_2
  - id: barczy-f2-above-left
    location: §7, Figure 2
    claim: The share of PELVE_2 values above e^(3/2) in the period from 4 January 2020
    published: most
    between: [0.5, 1]
    reading: half or more of the finite values, at levels 0.001 apart (the paper gives no step)
    figure: figure_2
    depends: *figure_2
  - id: barczy-f2-above-right
    location: §7, Figure 2
    claim: The share of PELVE_2 values above e^(3/2) in the period from 6 April 2020
    published: not most
    between: [0, 0.5]
    reading: half or fewer of the finite values, at levels 0.001 apart (the paper gives no step)
    figure: figure_2
    depends: *figure_2
  - id: barczy-f2-left-greater
    location: §7, Figure 2
    claim: The share of levels at which PELVE_2 is greater in the first period than in the second
    published: greater, with no exception named
    between: [1, 1]
    reading: every level at which both are finite
    verdict: differs
    note: >-
      It holds at 208 of 223 levels, among them all from 0.024 on, so it is a fair summary of the
      figure. At 14 smaller levels the second period's value is the greater (9.92 against 1.58 at
      0.003), and at 0.001 both are 1; these rest on at most 11 returns beyond VaR.
      An Investing.com export of the index gives the same exceptions.
    figure: figure_2
    depends: *figure_2
  - id: barczy-f3-peak-1
    location: §7, Figure 3
    claim: When the rolling PELVE has its peak, in days after 15 March 2020
    published: around March 2020
    between: [-43, 46]
    reading: the highest value of the whole series falls in February, March or April 2020
    figure: figure_3
    depends: &figure_3 [file, tail, decimals, order, level, window, rolling_start, rolling_end]
  - id: barczy-f3-peak-2
    location: §7, Figure 3
    claim: When the rolling PELVE_2 has its peak, in days after 15 March 2020
    published: around March 2020
    between: [-43, 46]
    reading: the highest value of the whole series falls in February, March or April 2020
    figure: figure_3
    depends: *figure_3
  - id: barczy-f3-more-marked
    location: §7, Figure 3
    claim: The peak is more marked in PELVE_2 than in PELVE
    published: "true"
    reading: it rises further above the median of its series, as seen on a common axis
    figure: figure_3
    depends: *figure_3
  - id: own-sp500-paper-used-gains
    location: Loss tail
    claim: For losses, the last finite level of PELVE_2 is not the printed one of about 0.27
    published: "true"
    figure: other_tail
    depends: *figure_2
  - id: own-sp500-loss-contrast
    location: Loss tail
    claim: For losses too, most PELVE_2 values are above e^(3/2) in the first period only
    published: "true"
    figure: other_tail
    depends: *figure_2
  - id: own-sp500-loss-peak-elsewhere
    location: Loss tail
    claim: For losses, the highest rolling PELVE_2 lies outside February to June 2020
    published: "true"
    figure: rolling_both_tails
    depends: [file, decimals, order, level, window, rolling_start, rolling_end, episode_start, episode_end]
