# One section for each notebook, named like it without the number.
# Change a value and run `dvc repro`: only that notebook and the audit rerun.

figures:
  formats: ["png"]  # add "pdf" or "svg" for vector copies

# notebooks/01_pelve_basics.ipynb
pelve_basics:
  level: 0.01  # the VaR level of the opening examples, at most 0.1
  t_degrees: [2.0, 3.0]  # degrees of freedom of the t laws, above 1 and at most 1000
  lognormal_sigmas: [0.2, 0.5, 1.0]  # σ of the lognormal laws, at most 3
  far_levels: [1.0e-10, 1.0e-11]  # the levels of Table 3, at most 0.01

# notebooks/02_calibration_points.ipynb
calibration_points:
  two_levels: [0.1, 0.25]  # ε1 < ε2 of Figures 4 and 5; the paper's text gives no values
  levels: [0.005, 0.025, 0.1]  # the levels of Figure 6, three or more
  pelves: [4.0, 3.0, 2.5]  # and the PELVE at each
  fire_points: 25  # how many points of the Danish fire losses' PELVE curve to match
  trials: 100  # random sets of points on which to try the general method
  seed: 2  # of those sets, and of a sample in the check of Appendix A

# notebooks/03_calibration_curves.ipynb
calibration_curves:
  dual: 4.0  # the constant dual PELVE of the further oscillating laws, above 1
  branches: [1, 2, 3]  # their branches of Lambert's W
  curve_levels: [0.001, 0.01, 0.1, 1.0]  # a curve of your own: ascending levels
  curve_duals: [3.6, 3.2, 2.6, 2.2]  # its dual PELVE at those levels
  var_levels: [0.01, 0.1]  # two levels at which you know VaR
  var_values: [100.0, 40.0]  # those VaRs, which fix location and scale

# notebooks/04_calibration_data.ipynb
calibration_data:
  file: null  # your own prices in place of Apple's, e.g. "data/raw/own/prices.csv"
  column: null  # the column of prices, if the file leaves a choice
  start: "2012-01-03"  # the first day of prices; your own file is cut only if you change it
  end: "2021-12-31"  # the last day, likewise
  window: 500  # trading days in each window
  levels: [0.01, 0.05]  # where PELVE is matched: two levels or more
  es_level: 0.025  # where ES is compared
  method: "paper-remark"  # the paper's choice; or "paper", "general"
  meps_file: null  # your extract of MEPS 2020, a row for each person
  meps_column: null  # its column of dental expenditure, if it has several
  drop_zeros: false  # leave out those who spent nothing
  far_level: 0.005  # where the sample, the calibrated law and a fitted tail compete
  sample_size: 1000  # claims in each sample of that contest
  repeats: 50  # samples from each source, in the contest and in the test of the intervals
  seed: 4  # of both simulations

# notebooks/05_hospital_costs.ipynb
hospital_costs:
  file: null  # your own claims in place of Frees's, e.g. "data/raw/own/claims.csv"
  column: null  # the column of amounts, if the file leaves a choice
  group_column: null  # its column with two labels or codes; none for one group
  levels: [0.05, 0.1]  # where PELVE is matched: two levels or more
  tail: 0.1  # the share of the largest costs to simulate
  draws: 1000  # simulated costs for each group
  method: "paper-remark"  # the paper's choice; or "paper", "general"
  seed: 5  # of the simulation

# notebooks/06_multi_pelve_theory.ipynb
multi_pelve_theory:
  level: 0.05  # VaR level, except in Example 3.5, which is built for 1/3
  mean: 0.75  # of the normal payoff in Example 4.4
  sd: 0.4  # standard deviation of that payoff
  sample_size: 200  # of the sample whose PELVE curve jumps
  degrees: 4.0  # degrees of freedom of the multivariate t
  draws: 200000  # from each elliptical law
  tail_index: 3.0  # common to the heavy-tailed agents; above 1
  seed: 0  # of all samples

# notebooks/07_multi_pelve_case_study.ipynb
multi_pelve_case_study:
  tables: "data/insurers"  # folder with balance_sheets.csv and liabilities.csv
  rate: 0.01  # interest rate
  drifts: [0.04, 0.06]  # of the common stock and of each insurer's own
  volatilities: [0.2, 0.4]  # of the same two stocks
  common_share: 0.85  # part of an insurer's stocks that is the common one
  draws: 1000000  # simulated years
  seed: 0  # of the simulation in the figures
  repeats: 4  # seeds, from that one on, on which the paper's statements are tried
  lowest_level: 0.001  # first VaR level of the grid
  highest_level: 0.1  # last VaR level of the grid
  level_count: 100  # levels in the grid
  average_weights: null  # for the weighted A-PELVE; None: by assets
  mse_weights: null  # for the weighted MSE-PELVE; None: by 1 / assets
  solvency_level: 0.005  # VaR level for the regulator's answer

# notebooks/08_higher_order_pelve.ipynb
higher_order_pelve:
  level: 0.05  # the level of VaR in the examples and simulations, from 5 / size to 0.28
  max_order: 5  # the closed forms are checked for the orders 1 to this
  normal_levels: [0.1, 0.05, 0.01, 0.005]  # the rows of Table 1
  pareto_indices: [2.0, 10.0, 30.0]  # the rows of Table 2: tail indices above 1
  shapes: [-0.5, 0.0, 0.25, 0.5]  # shapes of the generalized Pareto excess, below 1
  tail_mass: 0.4  # the probability of such an excess
  tail_index: 3.0  # of the regularly varying laws, above 1
  loadings: [0.0, 0.25, 0.5, 1.0]  # of the Gini Shortfall
  size: 5000  # observations in each simulated sample
  samples: 10000  # simulated samples in Figure 1
  confidence: 0.95  # of the intervals
  coverage_samples: 2000  # simulated samples for each further law
  series: 200  # simulated time series for the bootstrap
  series_length: 2000  # observations in each time series
  persistence: 0.95  # how long their turbulent spells last: 0 is independence, below 1
  seed: 0  # of all random draws

# notebooks/09_sp500_pelve2.ipynb
sp500_pelve2:
  file: null  # a file of dated prices, to use in place of the S&P 500
  column: null  # its column of prices, if that is not plain from the names
  paper_dates: false  # with a file, keep those dates below that are still the paper's
  tail: "gain"  # "gain" (the returns as they are) matches the paper; "loss" negates them
  decimals: 2  # returns in per cent are rounded to this many decimals
  order: 2  # the order shown beside the usual PELVE
  start: "2020-01-04"  # period (i) of Figure 2 starts here
  later_start: "2020-04-06"  # period (ii) starts here
  end: "2022-01-04"  # both periods end here
  level_step: 0.001  # the levels of Figure 2 are the multiples of this
  largest_level: 0.56  # and go up to this
  level: 0.05  # the level of Figure 3
  window: 100  # trading days in each window of Figure 3
  rolling_start: "2003-05-27"  # the last day of the first window
  rolling_end: "2022-07-28"  # the last day of the last window
  episode_start: "2020-02-01"  # the episode in which we look for a peak starts here
  episode_end: "2020-06-30"  # and ends here
  confidence: 0.95  # of the bands
  resamples: 999  # bootstrap samples for the bands
  shuffles: 99  # random orders of the days, to judge the peak; 0 skips this
  seed: 0  # of the bootstrap and the shuffles

# notebooks/10_quantile_bounds.ipynb
quantile_bounds:
  a: 1.0  # the two-point loss of Examples 1.3, 2.2 and 3.8 is -a ...
  b: 3.0  # ... or b, with mean zero
  shapes: [0.5, 1.0, 2.0, 5.0]  # of the gamma laws in Figure 1, ascending
  levels: [0.05, 0.01]  # of the panels of Figure 1, descending
  largest_alpha: 20.0  # where Figure 1 and the curves on real losses end
  chance: 0.1  # p* of Figure 2: the probability of a loss
  delta: 0.6  # δ of Figure 2: how far the riskier portfolio spreads that loss
  seed: 0  # of the random losses on which we try the theorems
  file: null  # a file of dated prices, to use in place of the S&P 500
  column: null  # its column of prices, if that is not plain from the names
  level: 0.025  # the level for the real losses

# notebooks/11_elicitability_checks.ipynb
elicitability_checks:
  level: 0.1  # tail probability; the paper's p is 1 - level
  tau: 0.8  # the expectile's weight on outcomes above it
  lower: 0.05  # the body runs from this tail level ...
  upper: 0.5  # ... to this one
  tail_index: 4.0  # of the heavy-tailed Pareto law; at least 3

# notebooks/12_backtesting.ipynb
backtesting:
  file: null  # daily prices, such as "data/raw/own/prices.csv"; None: the S&P 500
  column: null  # the file's price column; None lets the reader choose
  level: 0.025  # tail probability of the forecasts
  tau: 0.8  # the tail expectile's weight on outcomes above it
  window: 500  # days that each model learns from
  refit: 20  # days between refits
  decay: 0.94  # daily decay of the volatility filter's weights
  points: [0.01, 0.05]  # levels of the PELVE points that the calibrated law meets
  significance: 0.05  # of all tests
  crises: 3  # worst losses around which the e-process is begun anew
  histories: 500  # simulated histories of each kind of loss, for the one-sided tests
  size_days: [250, 500, 2000]  # their lengths, for true forecasts
  power_days: 500  # their length, for wrong forecasts
  too_low: 0.7  # their wrong forecast is the truth times this
  simulated_days: [500, 2000, 5000]  # lengths of the histories for the two asymptotic tests
  shrink: 0.85  # their wrong forecast is the truth times this
  repetitions: 400  # their number
  regressions: 20  # simulated samples for the regression
  further_regressions: 80  # further ones, for the coverage of its standard errors
  regression_size: 2000  # losses in each of them
  seed: 12  # of the simulations

# notebooks/13_your_data.ipynb
your_data:
  file: null  # CSV, TSV, a workbook or Parquet, also zipped; None for the Danish fire losses
  column: null  # its name or number; None finds it
  kind: null  # "losses", "profits", "returns" or "prices"; None: losses, but doubt the heading
  weights: null  # the column of probabilities or counts; None if every row counts alike
  by: null  # the column whose labels, such as tickers, divide the file into series
  group: null  # with `by`, the label of the series to study; None for the first
  missing: []  # codes that stand for no value, such as [-99.99, "C"]
  options: {}  # for an ambiguous file, such as {"decimal": ",", "date_order": "dmy"}
  level: 0.05  # the level of the headline numbers and of the moving window
  confidence: 0.95  # of the intervals
  interval: null  # "delta", "tail" or "bootstrap"; None chooses by `kind`
  calibration_levels: [0.01, 0.05, 0.1]  # where the calibrated law matches the data's PELVE
  alphas: [0.0, 1.0, 2.0, 4.0]  # orders of the quantile bounds; infinity is always added
  window: 500  # losses in the moving window
  seed: 0  # of the intervals that resample
