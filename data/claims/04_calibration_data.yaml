paper: assa
parameters:
  file: null
  start: "2012-01-03"
  end: "2021-12-31"
  window: 500
  levels: [0.01, 0.05]
  es_level: 0.025
  method: paper-remark
  far_level: 0.005  # this and the rest are our choices
  sample_size: 1000
  repeats: 50
  seed: 4
other_parameters:
  column: null
  meps_file: null
  meps_column: null
  drop_zeros: false
findings:
  - title: The level 0.11591 in §6.1 looks like a typing slip for 0.1591
    explanation: >-
      The paper says up to which tail probability its first model of dental expenditure can be trusted,
      and prints 0.11591. Two rows of its own tables, each solved for its inputs, both give 0.1591. The
      model is thus good for a little more than the paper says, and nothing else depends on the number.
    consequence: detail
    claims: [assa-s61-reach]
    figure: figure_14_recovered
coverage:
  Figure 1: [assa-f1-*]
  Figure 2: [assa-f2-*, assa-s1-observations]
  Figure 14: [assa-f14-*, assa-s61-case-*]
  Table 4: [assa-t4-*]
  Table 5: [assa-t5-*, assa-t4-same-*]
  Remark 1: [assa-s1-remark]
claims:
  - id: assa-s1-observations
    location: §1
    claim: The number of daily observations of AAPL from 3 January 2012 to 31 December 2021
    published: "2518"
    kind: number
    depends: [file, start, end]
    verdict: inconclusive
    turns_on: what we count as an observation
    note: The period has 2517 trading days, and a loss for each of them takes 2518 prices.
  - id: assa-f1-close
    location: Figure 1
    claim: The calibrated and the empirical quantile curve of the last window are close
    published: close
    kind: words
    phrase: nearly
    reading: their mean absolute difference up to the pinned level, over the mean absolute empirical VaR
    depends: [file, start, end, window, levels, method]
    verdict: inconclusive
    note: The gap is just above 5%, and so between the two limits for "close".
  - id: assa-f1-smoother
    location: Figure 1
    claim: The calibrated curve is the smoother
    published: more smooth
    between: [0, 1]
    reading: the total change in its slope, over that of the empirical curve, is below 1
    depends: [file, start, end, window, levels, method]
    kind: words
  - id: assa-f2-close
    location: Figure 2
    claim: Calibrated and empirical ES at 0.025, the level in the text, are close
    published: quite close
    kind: words
    phrase: nearly
    reading: their mean absolute relative difference over all windows
    control: PELVE replaced by e
    depends: [file, start, end, window, levels, es_level, method]
  - id: assa-f2-close-caption
    location: Figure 2
    claim: Calibrated and empirical ES at 0.05, the level in the caption, are close
    published: quite close
    kind: words
    phrase: nearly
    reading: their mean absolute relative difference over all windows
    control: PELVE replaced by e
    depends: [file, start, end, window, levels, method]
    verdict: inconclusive
    turns_on: our limit for "close", which at this level is also met with e in place of every PELVE
  - id: assa-s1-remark
    location: Remark 1
    claim: Remark 1's variant applies in every window of AAPL that falls under Case 5
    published: "true"
    depends: [file, start, end, window, levels, method]
    kind: words
  - id: assa-s61-records
    location: §6.1
    claim: The number of records of dental expenditure
    published: "6494"
    depends: []
    verdict: needs-data
    note: &meps >-
      Needs the paper's extract of MEPS 2020, whose filter it does not name. The parameter meps_file
      takes yours.
    kind: number
  - id: assa-s61-highest
    location: §6.1
    claim: The highest level at which the dental data have a PELVE
    published: "0.1983"
    depends: []
    verdict: needs-data
    note: *meps
    kind: number
  - id: assa-f14-fit
    location: Figure 14
    claim: Both calibrated quantile functions fit the empirical one
    published: fit well
    kind: words
    phrase: nearly
    reading: the mean absolute difference up to the pinned level over the mean empirical VaR, for the worse of the two
    depends: [method]
    verdict: needs-data
    note: *meps
  - id: assa-t4-empirical-at-0.01
    location: Table 4
    claim: Empirical ES at 0.01 of dental expenditure
    published: "10073.1"
    depends: []
    verdict: needs-data
    note: *meps
    kind: number
  - id: assa-t4-0.01-0.05-at-0.01
    location: Table 4
    claim: ES at 0.01 of the law calibrated at levels 0.01 and 0.05
    published: "11703.9"
    depends: []
    kind: number
    verdict: inconclusive
    turns_on: &fitted the law's four inputs, which we fitted to the printed cells
  - id: assa-t4-0.05-0.1-at-0.01
    location: Table 4
    claim: ES at 0.01 of the law calibrated at levels 0.05 and 0.1
    published: "10878.1"
    depends: []
    kind: number
    verdict: inconclusive
    turns_on: *fitted
  - id: assa-t4-empirical-at-0.05
    location: Table 4
    claim: Empirical ES at 0.05 of dental expenditure
    published: "5361.7"
    depends: []
    verdict: needs-data
    note: *meps
    kind: number
  - id: assa-t4-0.01-0.05-at-0.05
    location: Table 4
    claim: ES at 0.05 of the law calibrated at levels 0.01 and 0.05
    published: "5357.7"
    depends: []
    kind: number
    verdict: inconclusive
    turns_on: *fitted
  - id: assa-t4-0.05-0.1-at-0.05
    location: Table 4
    claim: ES at 0.05 of the law calibrated at levels 0.05 and 0.1
    published: "5439.6"
    depends: []
    kind: number
    verdict: inconclusive
    turns_on: *fitted
  - id: assa-t4-empirical-at-0.1
    location: Table 4
    claim: Empirical ES at 0.1 of dental expenditure
    published: "3624.8"
    depends: []
    verdict: needs-data
    note: *meps
    kind: number
  - id: assa-t4-0.01-0.05-at-0.1
    location: Table 4
    claim: ES at 0.1 of the law calibrated at levels 0.01 and 0.05
    published: "3759.1"
    depends: []
    kind: number
    verdict: inconclusive
    turns_on: *fitted
  - id: assa-t4-0.05-0.1-at-0.1
    location: Table 4
    claim: ES at 0.1 of the law calibrated at levels 0.05 and 0.1
    published: "3711.3"
    depends: []
    kind: number
    verdict: inconclusive
    turns_on: *fitted
  - id: assa-t4-empirical-at-0.2
    location: Table 4
    claim: Empirical ES at 0.2 of dental expenditure
    published: "2317.9"
    depends: []
    verdict: needs-data
    note: *meps
    kind: number
  - id: assa-t4-0.05-0.1-at-0.2
    location: Table 4
    claim: ES at 0.2 of the law calibrated at levels 0.05 and 0.1
    published: "2293.7"
    depends: []
    kind: number
    verdict: inconclusive
    turns_on: *fitted
  - id: assa-t4-empirical-at-0.3
    location: Table 4
    claim: Empirical ES at 0.3 of dental expenditure
    published: "1696.7"
    depends: []
    verdict: needs-data
    note: *meps
    kind: number
  - id: assa-t4-0.05-0.1-at-0.3
    location: Table 4
    claim: ES at 0.3 of the law calibrated at levels 0.05 and 0.1
    published: "1696.4"
    depends: []
    kind: number
    verdict: inconclusive
    turns_on: *fitted
  - id: assa-t5-empirical-at-0.01-0.02
    location: Table 5
    claim: Empirical Range-VaR from 0.01 to 0.02 of dental expenditure
    published: "5748.5"
    depends: []
    verdict: needs-data
    note: *meps
    kind: number
  - id: assa-t5-0.01-0.05-at-0.01-0.02
    location: Table 5
    claim: Range-VaR from 0.01 to 0.02 of the law calibrated at levels 0.01 and 0.05
    published: "5003.7"
    depends: []
    kind: number
    verdict: inconclusive
    turns_on: *fitted
  - id: assa-t5-0.05-0.1-at-0.01-0.02
    location: Table 5
    claim: Range-VaR from 0.01 to 0.02 of the law calibrated at levels 0.05 and 0.1
    published: "5634.6"
    depends: []
    kind: number
    verdict: inconclusive
    turns_on: *fitted
  - id: assa-t5-empirical-at-0.02-0.05
    location: Table 5
    claim: Empirical Range-VaR from 0.02 to 0.05 of dental expenditure
    published: "3662.4"
    depends: []
    verdict: needs-data
    note: *meps
    kind: number
  - id: assa-t5-0.01-0.05-at-0.02-0.05
    location: Table 5
    claim: Range-VaR from 0.02 to 0.05 of the law calibrated at levels 0.01 and 0.05
    published: "3360.2"
    depends: []
    kind: number
    verdict: inconclusive
    turns_on: *fitted
  - id: assa-t5-0.05-0.1-at-0.02-0.05
    location: Table 5
    claim: Range-VaR from 0.02 to 0.05 of the law calibrated at levels 0.05 and 0.1
    published: "3561.8"
    depends: []
    kind: number
    verdict: inconclusive
    turns_on: *fitted
  - id: assa-t5-empirical-at-0.05-0.1
    location: Table 5
    claim: Empirical Range-VaR from 0.05 to 0.1 of dental expenditure
    published: "1887.9"
    depends: []
    verdict: needs-data
    note: *meps
    kind: number
  - id: assa-t5-0.01-0.05-at-0.05-0.1
    location: Table 5
    claim: Range-VaR from 0.05 to 0.1 of the law calibrated at levels 0.01 and 0.05
    published: "2160.6"
    depends: []
    kind: number
    verdict: inconclusive
    turns_on: *fitted
  - id: assa-t5-0.05-0.1-at-0.05-0.1
    location: Table 5
    claim: Range-VaR from 0.05 to 0.1 of the law calibrated at levels 0.05 and 0.1
    published: "1983.1"
    depends: []
    kind: number
    verdict: inconclusive
    turns_on: *fitted
  - id: assa-t4-same-pelve
    location: Tables 4 and 5
    claim: The two calibrated rows imply the same PELVE at 0.05
    published: "0"
    within: 1
    reading: the difference of the two fits, over the most that the rounding of the cells can explain
    depends: []
    kind: number
    control: the general method in place of the paper's construction
  - id: assa-t4-same-var
    location: Tables 4 and 5
    claim: The two calibrated rows imply the same VaR at 0.05
    published: "0"
    within: 1
    reading: the difference of the two fits, over the most that the rounding of the cells can explain
    depends: []
    kind: number
    control: the general method in place of the paper's construction
  - id: assa-t5-consistent
    location: Tables 4 and 5
    claim: The printed empirical ES and Range-VaR agree with each other
    published: "0"
    within: 0.2
    reading: the larger of two differences in dollars; the rounding of the cells can explain 0.2
    depends: []
    kind: number
  - id: assa-t4-close
    location: Table 4
    claim: Calibrated ES is close to the empirical
    published: close
    kind: words
    phrase: nearly
    reading: the mean absolute relative difference of the printed calibrated cells from the printed empirical ones
    depends: []
  - id: assa-t5-close
    location: Table 5
    claim: Calibrated Range-VaR is close to the empirical
    published: close
    kind: words
    phrase: nearly
    reading: the mean absolute relative difference of the printed calibrated cells from the printed empirical ones
    depends: []
    verdict: inconclusive
    note: The printed cells are 8% apart on average, between the two limits for "close".
  - id: assa-s61-case-1
    location: §6.1
    claim: The case of Theorem 1 at levels 0.01 and 0.05, by the recovered inputs
    published: Case 4
    depends: []
    kind: words
    verdict: inconclusive
    turns_on: *fitted
  - id: assa-s61-case-2
    location: §6.1
    claim: The case of Theorem 1 at levels 0.05 and 0.1, by the recovered inputs
    published: Case 5
    depends: []
    kind: words
    verdict: inconclusive
    turns_on: *fitted
  - id: assa-f14-no-flat
    location: Figure 14
    claim: Neither calibrated quantile function has a flat piece, by the recovered inputs
    published: "true"
    depends: []
    kind: words
    verdict: inconclusive
    turns_on: *fitted
  - id: assa-s61-reach
    location: §6.1
    claim: 0.05 times the PELVE at 0.05, beyond which the first law is arbitrary
    published: "0.11591"
    kind: number
    depends: []
    verdict: differs
    figure: figure_14_recovered
    note: >-
      The two calibrated rows, fitted separately, both give PELVE 3.1813 at 0.05, and so 0.1591. The
      printed number looks like that one with a digit typed twice.
  - id: assa-s61-same-es
    location: §6.1
    claim: Calibrated and empirical ES are equal at the two levels PELVE times ε
    published: "0"
    within: 1.0e-8
    reading: the largest relative difference; the statement is general, and is checked on the stand-in data or the user's
    depends: []
    kind: theorem
  - id: assa-s61-one-point
    location: §6.1
    claim: Below the first level, the two-point law is the one-point law
    published: "0"
    within: 1.0e-8
    reading: the largest relative difference in ES once location and scale are matched, on the stand-in data or the user's
    depends: []
    kind: theorem
  - id: own-dental-other-construction
    location: Tables 4 and 5
    claim: The fit can fail; with Case 5 in place of Remark 1's variant it misses a cell by more than a dollar
    published: "true"
    depends: []
    kind: theorem
  - id: own-f2-beats-e
    location: Figure 2
    claim: The estimated PELVEs bring calibrated ES nearer to the empirical than e does
    published: nearer
    kind: words
    between: [0, 1]
    reading: the mean gap with the estimates, over that with e, is below 1
    depends: [file, start, end, window, levels, es_level, method]
  - id: own-recipe
    location: Calibration to a sample
    claim: calibrate_sample gives the law of the notebook's three steps
    published: "0"
    kind: theorem
    within: 1.0e-8
    reading: the largest difference in VaR, in standard deviations of the records
    depends: []
  - id: own-fit-tail
    location: Fitted tail
    claim: fit_tail gives the VaR of the textbook formula, on the Danish fire losses
    published: "0"
    kind: theorem
    within: 0.001
    reading: the relative difference at level 0.005; scipy's own search stops at about four digits
    depends: []
  - id: own-far-pelve
    location: Fitted tail
    claim: At the far level the fitted tail's PELVE is nearer the truth than the sample's, for normal, t(5) and Pareto 2 losses
    published: nearer
    kind: words
    between: [0, 1]
    reading: the largest of the three ratios of median errors is below 1
    depends: [far_level, sample_size, repeats, seed]
  - id: own-tail-covers-pareto-1.5
    location: Tail bootstrap
    claim: The 95% interval covers as promised on 5,000 Pareto losses with tail index 1.5
    published: "0.95"
    kind: number
    rule: simulation
    depends: [repeats, seed]
    note: &short So short a run shows only a gross failure; docs/intervals.md has a longer one.
  - id: own-tail-covers-pareto-2
    location: Tail bootstrap
    claim: The 95% interval covers as promised on 5,000 Pareto losses with tail index 2
    published: "0.95"
    kind: number
    rule: simulation
    depends: [repeats, seed]
    note: *short
  - id: own-tail-covers-lognormal-2
    location: Tail bootstrap
    claim: The 95% interval covers as promised on 5,000 lognormal losses with σ = 2
    published: "0.95"
    kind: number
    rule: simulation
    depends: [repeats, seed]
    note: *short
  - id: own-tail-covers-heavy
    location: Tail bootstrap
    claim: Over the three heavy-tailed laws, the 95% interval covers at least 92% of the time
    published: at least 0.92
    kind: number
    between: [0.92, 1]
    reading: the share of all their intervals that hold the true PELVE; its standard error is about 0.02
    control: the delta method
    depends: [repeats, seed]
  - id: own-tail-width
    location: Tail bootstrap
    claim: On normal losses the interval is at most 1.2 times as wide as the delta method's
    published: at most 1.2
    kind: number
    between: [0, 1.2]
    reading: the ratio of the median widths
    depends: [repeats, seed]
