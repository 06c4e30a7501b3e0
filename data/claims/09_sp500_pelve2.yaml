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
other_parameters:
  column: null
  paper_dates: false
  confidence: 0.95
  resamples: 999
  shuffles: 99
  seed: 0
findings:
  - title: The COVID-19 peak of PELVE₂ lies in the S&P 500's gains, not in its losses
    explanation: >-
      PELVE measures the upper tail of what it is given. The paper speaks only of daily returns,
      whose upper tail is that of gains, and its figures come out as described only that way: at its
      level of 0.05, PELVE₂ over 100 days peaks at 14.09 on 13 March 2020, on the strength of a few
      large rebounds. For losses, the tail against which capital is held, it reaches only 6.30 from
      February to June 2020, and its record of 12.13 falls in February 2018. The paper's other
      observation, a heavier tail in 2020 and 2021 with the crash than without it, holds for gains
      and losses alike.
    consequence: conclusion
    claims: [own-sp500-*, barczy-f3-peak-*]
    figure: rolling_both_tails
coverage:
  Figure 2: [barczy-f2-*]
  Figure 3: [barczy-f3-*]
claims:
  - id: barczy-extra-months
    location: §7
    claim: The months before April 2020 that the first data set has and the second lacks
    kind: words
    published: approximately four
    phrase: about
    about: 4
    reading: the months from the first period's start to the second's
    verdict: inconclusive
    note: >-
      The printed dates, 4 January and 6 April 2020, are three months apart, though they touch four
      calendar months. We use the dates, and no result depends on the wording.
    figure: returns
    depends: [start, later_start]
  - id: barczy-f2-line-1
    location: §7, Figure 2
    claim: The reference line for PELVE, that of an exponential law
    kind: number
    published: "2.718"
    figure: figure_2
    depends: []
  - id: barczy-f2-line-2
    location: §7, Figure 2
    claim: The reference line for PELVE₂, that of an exponential law
    kind: number
    published: "4.482"
    figure: figure_2
    depends: []
  - id: barczy-f2-infinite
    location: §7, Figure 2
    claim: In both periods, PELVE and PELVE₂ are each infinite at some of the figure's levels
    kind: words
    published: "true"
    control: a sample with a long lower tail
    figure: figure_2
    depends: &figure_2 [file, tail, decimals, order, start, later_start, end, level_step, largest_level]
  - id: barczy-f2-last-level
    location: §7, Figure 2
    claim: The last level with a finite PELVE₂ in period (ii)
    kind: words
    published: approximately 0.27
    phrase: about
    about: 0.27
    reading: the largest of our levels, 0.001 apart, at which it is finite
    control: the tail of losses
    figure: figure_2
    depends: *figure_2
  - id: barczy-f2-above-left
    location: §7, Figure 2
    claim: The share of PELVE₂ values above e^(3/2) in period (i)
    kind: words
    published: most
    phrase: most
    reading: the share of the finite values, at levels 0.001 apart (the paper gives no step)
    control: the other period
    figure: figure_2
    depends: *figure_2
  - id: barczy-f2-above-right
    location: §7, Figure 2
    claim: The share of PELVE₂ values above e^(3/2) in period (ii)
    kind: words
    published: not most
    between: [0, 0.5]
    reading: the opposite of the rule for "most", on the finite values at levels 0.001 apart
    control: the other period
    figure: figure_2
    depends: *figure_2
  - id: barczy-f2-left-greater
    location: §7, Figure 2
    claim: The share of levels at which PELVE₂ is greater in the first period than in the second
    kind: words
    published: greater
    phrase: ordering
    reading: the share of the levels, 0.001 apart, at which both are finite
    control: the periods swapped
    note: The exceptions all lie at levels up to 0.023, with at most 11 returns beyond VaR.
    figure: figure_2
    depends: *figure_2
  - id: barczy-f3-peak-1
    location: §7, Figure 3
    claim: When the rolling PELVE has its peak, in days after 15 March 2020
    kind: words
    published: around March 2020
    between: [-43, 46]
    reading: the highest value of the whole series falls in February, March or April 2020
    control: the tail of losses
    figure: figure_3
    depends: &figure_3 [file, tail, decimals, order, level, window, rolling_start, rolling_end]
  - id: barczy-f3-peak-2
    location: §7, Figure 3
    claim: When the rolling PELVE₂ has its peak, in days after 15 March 2020
    kind: words
    published: around March 2020
    between: [-43, 46]
    reading: the highest value of the whole series falls in February, March or April 2020
    control: the tail of losses
    figure: figure_3
    depends: *figure_3
  - id: barczy-f3-more-marked
    location: §7, Figure 3
    claim: The peak is more marked in PELVE₂ than in PELVE
    kind: words
    published: "true"
    reading: it rises further above the median of its series, as seen on a common axis
    verdict: inconclusive
    turns_on: >-
      our measure of "more marked". PELVE₂ runs on a larger scale, so nearly any peak rises further in
      it, that of the losses too; in standard deviations of each series the two are alike, 9.1 and 8.7
    figure: figure_3
    depends: *figure_3
  - id: own-sp500-paper-used-gains
    location: Loss tail
    claim: For losses, the last finite level of PELVE₂ is not the printed one of about 0.27
    kind: words
    published: "true"
    reading: it is more than 5% away
    control: the tail of gains
    figure: other_tail
    depends: *figure_2
  - id: own-sp500-loss-contrast
    location: Loss tail
    claim: For losses too, most PELVE₂ values are above e^(3/2) in the first period only
    kind: words
    published: "true"
    figure: other_tail
    depends: *figure_2
  - id: own-sp500-loss-peak-elsewhere
    location: Loss tail
    claim: For losses, the highest rolling PELVE₂ lies outside the episode
    kind: words
    published: "true"
    reading: our episode is February to June 2020
    control: the tail of gains
    figure: rolling_both_tails
    depends: [file, decimals, order, level, window, rolling_start, rolling_end, episode_start, episode_end]
  - id: own-plain-estimator
    location: Equation 7.3
    claim: The plain estimator agrees with the library's to eight digits
    kind: theorem
    published: "true"
    depends: [file, tail, decimals, order, start, end, level]
  - id: own-plain-rolling
    location: §7, Figure 3
    claim: The rolling estimate is the plain estimator on each window, to eight digits
    kind: theorem
    published: "true"
    depends: *figure_3
