paper: assa
parameters:
  file: null
  start: "2012-01-03"
  end: "2021-12-31"
  window: 500
  levels: [0.01, 0.05]
  es_level: 0.025
  method: paper-remark
claims:
  - id: assa-s1-observations
    location: §1
    claim: The number of daily observations of AAPL from 3 January 2012 to 31 December 2021
    published: "2518"
    depends: [file, start, end]
    verdict: differs
    figure: figure_2
    note: >-
      Our series, from another vendor than the paper's, has 2517 prices on these dates. We have not
      shown the cause; one more day would add one window to about two thousand.
  - id: assa-f1-close
    location: Figure 1
    claim: The calibrated and the empirical quantile curve of the last window are close
    published: close
    between: [0, 0.1]
    reading: their mean absolute difference up to the pinned level is below 10% of the mean absolute empirical VaR
    depends: [file, start, end, window, levels, method]
  - id: assa-f1-smoother
    location: Figure 1
    claim: The calibrated curve is the smoother
    published: more smooth
    between: [0, 1]
    reading: the total change in its slope, over that of the empirical curve, is below 1
    depends: [file, start, end, window, levels, method]
  - id: assa-f2-close
    location: Figure 2
    claim: Calibrated and empirical ES at 0.025, the level in the text, are close
    published: quite close
    between: [0, 0.1]
    reading: their mean absolute relative difference over all windows is below 10%
  - id: assa-f2-close-caption
    location: Figure 2
    claim: Calibrated and empirical ES at 0.05, the level in the caption, are close
    published: quite close
    between: [0, 0.1]
    reading: their mean absolute relative difference over all windows is below 10%
    note: The caption names the level 0.05 and the text 0.025. We draw the latter and check both.
    depends: [file, start, end, window, levels, method]
  - id: assa-s1-remark
    location: Remark 1
    claim: Remark 1's variant applies in every window of AAPL that falls under Case 5
    published: "true"
    depends: [file, start, end, window, levels, method]
  - id: assa-s61-records
    location: §6.1
    claim: The number of records of dental expenditure
    published: "6494"
    depends: []
    verdict: needs-data
    note: &meps >-
      Needs the paper's extract of MEPS 2020, whose filter it does not name. The parameter meps_file
      takes yours.
  - id: assa-s61-highest
    location: §6.1
    claim: The highest level at which the dental data have a PELVE
    published: "0.1983"
    depends: []
    verdict: needs-data
    note: *meps
  - id: assa-f14-fit
    location: Figure 14
    claim: Both calibrated quantile functions fit the empirical one
    published: fit well
    between: [0, 0.1]
    reading: for each, the mean absolute difference up to the pinned level is below 10% of the mean empirical VaR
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
  - id: assa-t4-0.01-0.05-at-0.01
    location: Table 4
    claim: ES at 0.01 of the law calibrated at levels 0.01 and 0.05
    published: "11703.9"
    depends: []
    note: &recovered >-
      A check of consistency, not a recomputation from the data: the law's four inputs were fitted to
      this row's six or eight printed cells.
  - id: assa-t4-0.05-0.1-at-0.01
    location: Table 4
    claim: ES at 0.01 of the law calibrated at levels 0.05 and 0.1
    published: "10878.1"
    depends: []
    note: *recovered
  - id: assa-t4-empirical-at-0.05
    location: Table 4
    claim: Empirical ES at 0.05 of dental expenditure
    published: "5361.7"
    depends: []
    verdict: needs-data
    note: *meps
  - id: assa-t4-0.01-0.05-at-0.05
    location: Table 4
    claim: ES at 0.05 of the law calibrated at levels 0.01 and 0.05
    published: "5357.7"
    depends: []
    note: *recovered
  - id: assa-t4-0.05-0.1-at-0.05
    location: Table 4
    claim: ES at 0.05 of the law calibrated at levels 0.05 and 0.1
    published: "5439.6"
    depends: []
    note: *recovered
  - id: assa-t4-empirical-at-0.1
    location: Table 4
    claim: Empirical ES at 0.1 of dental expenditure
    published: "3624.8"
    depends: []
    verdict: needs-data
    note: *meps
  - id: assa-t4-0.01-0.05-at-0.1
    location: Table 4
    claim: ES at 0.1 of the law calibrated at levels 0.01 and 0.05
    published: "3759.1"
    depends: []
    note: *recovered
  - id: assa-t4-0.05-0.1-at-0.1
    location: Table 4
    claim: ES at 0.1 of the law calibrated at levels 0.05 and 0.1
    published: "3711.3"
    depends: []
    note: *recovered
  - id: assa-t4-empirical-at-0.2
    location: Table 4
    claim: Empirical ES at 0.2 of dental expenditure
    published: "2317.9"
    depends: []
    verdict: needs-data
    note: *meps
  - id: assa-t4-0.05-0.1-at-0.2
    location: Table 4
    claim: ES at 0.2 of the law calibrated at levels 0.05 and 0.1
    published: "2293.7"
    depends: []
    note: *recovered
  - id: assa-t4-empirical-at-0.3
    location: Table 4
    claim: Empirical ES at 0.3 of dental expenditure
    published: "1696.7"
    depends: []
    verdict: needs-data
    note: *meps
  - id: assa-t4-0.05-0.1-at-0.3
    location: Table 4
    claim: ES at 0.3 of the law calibrated at levels 0.05 and 0.1
    published: "1696.4"
    depends: []
    note: *recovered
  - id: assa-t5-empirical-at-0.01-0.02
    location: Table 5
    claim: Empirical Range-VaR from 0.01 to 0.02 of dental expenditure
    published: "5748.5"
    depends: []
    verdict: needs-data
    note: *meps
  - id: assa-t5-0.01-0.05-at-0.01-0.02
    location: Table 5
    claim: Range-VaR from 0.01 to 0.02 of the law calibrated at levels 0.01 and 0.05
    published: "5003.7"
    depends: []
    note: *recovered
  - id: assa-t5-0.05-0.1-at-0.01-0.02
    location: Table 5
    claim: Range-VaR from 0.01 to 0.02 of the law calibrated at levels 0.05 and 0.1
    published: "5634.6"
    depends: []
    note: *recovered
  - id: assa-t5-empirical-at-0.02-0.05
    location: Table 5
    claim: Empirical Range-VaR from 0.02 to 0.05 of dental expenditure
    published: "3662.4"
    depends: []
    verdict: needs-data
    note: *meps
  - id: assa-t5-0.01-0.05-at-0.02-0.05
    location: Table 5
    claim: Range-VaR from 0.02 to 0.05 of the law calibrated at levels 0.01 and 0.05
    published: "3360.2"
    depends: []
    note: *recovered
  - id: assa-t5-0.05-0.1-at-0.02-0.05
    location: Table 5
    claim: Range-VaR from 0.02 to 0.05 of the law calibrated at levels 0.05 and 0.1
    published: "3561.8"
    depends: []
    note: *recovered
  - id: assa-t5-empirical-at-0.05-0.1
    location: Table 5
    claim: Empirical Range-VaR from 0.05 to 0.1 of dental expenditure
    published: "1887.9"
    depends: []
    verdict: needs-data
    note: *meps
  - id: assa-t5-0.01-0.05-at-0.05-0.1
    location: Table 5
    claim: Range-VaR from 0.05 to 0.1 of the law calibrated at levels 0.01 and 0.05
    published: "2160.6"
    depends: []
    note: *recovered
  - id: assa-t5-0.05-0.1-at-0.05-0.1
    location: Table 5
    claim: Range-VaR from 0.05 to 0.1 of the law calibrated at levels 0.05 and 0.1
    published: "1983.1"
    depends: []
    note: *recovered
  - id: assa-t4-same-pelve
    location: Tables 4 and 5
    claim: The two calibrated rows imply the same PELVE at 0.05
    published: "0"
    within: 1
    reading: the difference of the two fits, over the most that the rounding of the cells can explain
    depends: []
  - id: assa-t4-same-var
    location: Tables 4 and 5
    claim: The two calibrated rows imply the same VaR at 0.05
    published: "0"
    within: 1
    reading: the difference of the two fits, over the most that the rounding of the cells can explain
    depends: []
  - id: assa-t5-consistent
    location: Tables 4 and 5
    claim: The printed empirical ES and Range-VaR agree with each other
    published: "0"
    within: 0.2
    reading: the larger of two differences in dollars; the rounding of the cells can explain 0.2
    depends: []
  - id: assa-t4-close
    location: Table 4
    claim: Calibrated ES is close to the empirical
    published: close
    between: [0, 0.1]
    reading: the mean absolute relative difference from the printed empirical row is below 10%
    depends: []
  - id: assa-t5-close
    location: Table 5
    claim: Calibrated Range-VaR is close to the empirical
    published: close
    between: [0, 0.1]
    reading: the mean absolute relative difference from the printed empirical row is below 10%
    depends: []
  - id: assa-s61-case-1
    location: §6.1
    claim: The case of Theorem 1 at levels 0.01 and 0.05, by the recovered inputs
    published: Case 4
    depends: []
  - id: assa-s61-case-2
    location: §6.1
    claim: The case of Theorem 1 at levels 0.05 and 0.1, by the recovered inputs
    published: Case 5
    depends: []
  - id: assa-f14-no-flat
    location: Figure 14
    claim: Neither calibrated quantile function has a flat piece, by the recovered inputs
    published: "true"
    depends: []
  - id: assa-s61-reach
    location: §6.1
    claim: 0.05 times the PELVE at 0.05, beyond which the first law is arbitrary
    published: "0.11591"
    depends: []
    verdict: differs
    figure: figure_14_recovered
    headline: The level 0.11591 in §6.1 looks like a typing slip for the 0.1591 that Tables 4 and 5 imply
    note: >-
      The two calibrated rows of Tables 4 and 5, fitted separately, both give PELVE 3.1813 at 0.05, and
      so 0.1591. The printed number looks like that one with a digit typed twice.
  - id: assa-s61-same-es
    location: §6.1
    claim: Calibrated and empirical ES are equal at the two levels PELVE times ε
    published: "0"
    within: 1.0e-8
    reading: the largest relative difference; the statement is general, and is checked on the stand-in data or the user's
    depends: []
  - id: assa-s61-one-point
    location: §6.1
    claim: Below the first level, the two-point law is the one-point law
    published: "0"
    within: 1.0e-8
    reading: the largest relative difference in ES once location and scale are matched, on the stand-in data or the user's
    depends: []
  - id: own-dental-other-construction
    location: Tables 4 and 5
    claim: The fit can fail; with Case 5 in place of Remark 1's variant it misses a cell by more than a dollar
    published: "true"
    depends: []
