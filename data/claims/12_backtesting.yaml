paper: none
parameters:
  level: 0.025
  tau: 0.8
  significance: 0.05
  histories: 500
  size_days: [250, 500, 2000]
  power_days: 500
  too_low: 0.7
  simulated_days: [500, 2000, 5000]
  shrink: 0.85
  repetitions: 400
  regressions: 20
  further_regressions: 80
  regression_size: 2000
  seed: 12
other_parameters:
  file: null
  column: null
  window: 500
  refit: 20
  decay: 0.94
  points: [0.01, 0.05]
  crises: 3
findings:
  - title: The customary Wald backtest rejects true forecasts far too often.
    explanation: At a nominal 5%, on 500 simulated days, it rejects a true VaR and ES in 17.5% of histories, and a true tail expectile in 28%. It must estimate a variance from the dozen days beyond VaR. The exceedance test and the e-process stay at or below 5%.
    consequence: result
    claims: [own-backtest-calibration-size-es-short, own-backtest-calibration-size-expectile-*]
    figure: one_sided
  - title: On very heavy tails the e-process needs more than two years to catch a low forecast.
    explanation: Against forecasts that are 30% low, on 500 days of Student losses with 3 degrees of freedom, it sounds in 70% of histories for ES and in 43% for the tail expectile. That is the price of being allowed to look daily. The exceedance test, which looks once, catches 94%.
    consequence: detail
    claims: [own-e-process-power-*-t3]
    figure: one_sided
  - title: Comparing forecasts of the tail expectile takes decades of daily data.
    explanation: On 5,000 simulated days, the comparison of scores tells a true forecast from one that is 15% low in 73% of histories. For ES it does so in 86%.
    consequence: detail
    claims: [own-backtest-comparison-power-expectile]
    figure: size_and_power
  - title: The regression's intervals for the tail expectile are too short.
    explanation: With 2,000 heavy-tailed losses, of which 50 lie in the tail, the 95% interval for its intercept covers the truth in 86% of 100 samples. The other seven intervals cover 91% to 93%, with a Monte Carlo error of about 3 points.
    consequence: detail
    claims: [own-coverage-expectile-measure-intercept]
    figure: regression
claims:
  - id: own-e-mean-es
    location: E-statistic
    claim: The e-statistic of true forecasts of VaR and ES has mean 1
    published: "1"
    kind: theorem
    within: 1.0e-6
    reading: its integral against t(5), by quadrature
    control: forecasts that are 10% low
    depends: []
  - id: own-e-mean-expectile
    location: E-statistic
    claim: The e-statistic of true forecasts of VaR and the tail expectile has mean 1
    published: "1"
    kind: theorem
    within: 1.0e-6
    reading: its integral against t(5), by quadrature
    control: forecasts that are 10% low
    depends: []
  - id: own-e-process-library
    location: E-process
    claim: The plain e-process is the library's
    published: "0"
    kind: theorem
    within: 1.0e-9
    reading: largest relative gap for the normal model, over the 250 days up to the worst loss
    control: half the weight tau
    depends: [level, tau]
  - id: own-exceedance-count-library
    location: Exceedance test
    claim: The binomial test of the count is the library's
    published: "0"
    kind: theorem
    within: 1.0e-9
    reading: relative gap of the p-values on the same days
    control: the chance of strictly more exceedances
    depends: [level]
  - id: own-wald-library
    location: Wald test
    claim: The plain Wald test is the library's
    published: "0"
    kind: theorem
    within: 1.0e-9
    reading: gap of the p-values on one simulated history
    depends: []
  - id: own-fz0-library
    location: Scores
    claim: The plain FZ0 is the library's
    published: "0"
    kind: theorem
    within: 1.0e-9
    reading: largest gap over all days and models
    depends: []
  - id: own-exceedance-size-es-normal
    location: Size
    claim: The exceedance test seldom rejects true forecasts of VaR and ES on normal losses
    published: "at most 0.06"
    kind: number
    between: [0, 0.06]
    reading: the largest share on 250, 500 and 2,000 days; 500 histories, standard error at most 0.011
    depends: [level, tau, significance, histories, size_days, power_days, seed]
  - id: own-e-process-size-es-normal
    location: Size
    claim: The e-process seldom rejects true forecasts of VaR and ES on normal losses
    published: "at most 0.06"
    kind: number
    between: [0, 0.06]
    reading: the largest share on 250, 500 and 2,000 days; 500 histories, standard error at most 0.011
    depends: [level, tau, significance, histories, size_days, power_days, seed]
  - id: own-exceedance-size-es-t3
    location: Size
    claim: The exceedance test seldom rejects true forecasts of VaR and ES on t(3) losses
    published: "at most 0.06"
    kind: number
    between: [0, 0.06]
    reading: the largest share on 250, 500 and 2,000 days; 500 histories, standard error at most 0.011
    depends: [level, tau, significance, histories, size_days, power_days, seed]
  - id: own-e-process-size-es-t3
    location: Size
    claim: The e-process seldom rejects true forecasts of VaR and ES on t(3) losses
    published: "at most 0.06"
    kind: number
    between: [0, 0.06]
    reading: the largest share on 250, 500 and 2,000 days; 500 histories, standard error at most 0.011
    depends: [level, tau, significance, histories, size_days, power_days, seed]
  - id: own-exceedance-size-es-t5
    location: Size
    claim: The exceedance test seldom rejects true forecasts of VaR and ES on t(5) losses
    published: "at most 0.06"
    kind: number
    between: [0, 0.06]
    reading: the largest share on 250, 500 and 2,000 days; 500 histories, standard error at most 0.011
    depends: [level, tau, significance, histories, size_days, power_days, seed]
  - id: own-e-process-size-es-t5
    location: Size
    claim: The e-process seldom rejects true forecasts of VaR and ES on t(5) losses
    published: "at most 0.06"
    kind: number
    between: [0, 0.06]
    reading: the largest share on 250, 500 and 2,000 days; 500 histories, standard error at most 0.011
    depends: [level, tau, significance, histories, size_days, power_days, seed]
  - id: own-exceedance-size-es-garch
    location: Size
    claim: The exceedance test seldom rejects true forecasts of VaR and ES on GARCH losses
    published: "at most 0.06"
    kind: number
    between: [0, 0.06]
    reading: the largest share on 250, 500 and 2,000 days; 500 histories, standard error at most 0.011
    depends: [level, tau, significance, histories, size_days, power_days, seed]
  - id: own-e-process-size-es-garch
    location: Size
    claim: The e-process seldom rejects true forecasts of VaR and ES on GARCH losses
    published: "at most 0.06"
    kind: number
    between: [0, 0.06]
    reading: the largest share on 250, 500 and 2,000 days; 500 histories, standard error at most 0.011
    depends: [level, tau, significance, histories, size_days, power_days, seed]
  - id: own-exceedance-size-expectile-normal
    location: Size
    claim: The exceedance test seldom rejects true forecasts of VaR and the tail expectile on normal losses
    published: "at most 0.06"
    kind: number
    between: [0, 0.06]
    reading: the largest share on 250, 500 and 2,000 days; 500 histories, standard error at most 0.011
    depends: [level, tau, significance, histories, size_days, power_days, seed]
  - id: own-e-process-size-expectile-normal
    location: Size
    claim: The e-process seldom rejects true forecasts of VaR and the tail expectile on normal losses
    published: "at most 0.06"
    kind: number
    between: [0, 0.06]
    reading: the largest share on 250, 500 and 2,000 days; 500 histories, standard error at most 0.011
    depends: [level, tau, significance, histories, size_days, power_days, seed]
  - id: own-exceedance-size-expectile-t3
    location: Size
    claim: The exceedance test seldom rejects true forecasts of VaR and the tail expectile on t(3) losses
    published: "at most 0.06"
    kind: number
    between: [0, 0.06]
    reading: the largest share on 250, 500 and 2,000 days; 500 histories, standard error at most 0.011
    depends: [level, tau, significance, histories, size_days, power_days, seed]
  - id: own-e-process-size-expectile-t3
    location: Size
    claim: The e-process seldom rejects true forecasts of VaR and the tail expectile on t(3) losses
    published: "at most 0.06"
    kind: number
    between: [0, 0.06]
    reading: the largest share on 250, 500 and 2,000 days; 500 histories, standard error at most 0.011
    depends: [level, tau, significance, histories, size_days, power_days, seed]
  - id: own-exceedance-size-expectile-t5
    location: Size
    claim: The exceedance test seldom rejects true forecasts of VaR and the tail expectile on t(5) losses
    published: "at most 0.06"
    kind: number
    between: [0, 0.06]
    reading: the largest share on 250, 500 and 2,000 days; 500 histories, standard error at most 0.011
    depends: [level, tau, significance, histories, size_days, power_days, seed]
  - id: own-e-process-size-expectile-t5
    location: Size
    claim: The e-process seldom rejects true forecasts of VaR and the tail expectile on t(5) losses
    published: "at most 0.06"
    kind: number
    between: [0, 0.06]
    reading: the largest share on 250, 500 and 2,000 days; 500 histories, standard error at most 0.011
    depends: [level, tau, significance, histories, size_days, power_days, seed]
  - id: own-exceedance-size-expectile-garch
    location: Size
    claim: The exceedance test seldom rejects true forecasts of VaR and the tail expectile on GARCH losses
    published: "at most 0.06"
    kind: number
    between: [0, 0.06]
    reading: the largest share on 250, 500 and 2,000 days; 500 histories, standard error at most 0.011
    depends: [level, tau, significance, histories, size_days, power_days, seed]
  - id: own-e-process-size-expectile-garch
    location: Size
    claim: The e-process seldom rejects true forecasts of VaR and the tail expectile on GARCH losses
    published: "at most 0.06"
    kind: number
    between: [0, 0.06]
    reading: the largest share on 250, 500 and 2,000 days; 500 histories, standard error at most 0.011
    depends: [level, tau, significance, histories, size_days, power_days, seed]
  - id: own-exceedance-power-es-normal
    location: Power
    claim: On 500 days of normal losses the exceedance test detects forecasts of VaR and ES that are 30% low
    published: "at least 0.85"
    kind: number
    between: [0.85, 1]
    reading: the share in 500 histories, with a standard error of 0.016 at 0.85
    depends: [level, tau, significance, histories, size_days, power_days, too_low, seed]
  - id: own-e-process-power-es-normal
    location: Power
    claim: On 500 days of normal losses the e-process detects forecasts of VaR and ES that are 30% low
    published: "at least 0.85"
    kind: number
    between: [0.85, 1]
    reading: the share in 500 histories, with a standard error of 0.016 at 0.85
    depends: [level, tau, significance, histories, size_days, power_days, too_low, seed]
  - id: own-exceedance-power-es-t3
    location: Power
    claim: On 500 days of t(3) losses the exceedance test detects forecasts of VaR and ES that are 30% low
    published: "at least 0.85"
    kind: number
    between: [0.85, 1]
    reading: the share in 500 histories, with a standard error of 0.016 at 0.85
    depends: [level, tau, significance, histories, size_days, power_days, too_low, seed]
  - id: own-e-process-power-es-t3
    location: Power
    claim: On 500 days of t(3) losses the e-process detects forecasts of VaR and ES that are 30% low
    published: "at least 0.85"
    kind: number
    between: [0.85, 1]
    reading: the share in 500 histories, with a standard error of 0.016 at 0.85
    depends: [level, tau, significance, histories, size_days, power_days, too_low, seed]
    verdict: differs
    figure: one_sided
    note: On so heavy a tail the bets grow too slowly for 500 days. The exceedance test meets the aim on the same histories.
  - id: own-exceedance-power-es-t5
    location: Power
    claim: On 500 days of t(5) losses the exceedance test detects forecasts of VaR and ES that are 30% low
    published: "at least 0.85"
    kind: number
    between: [0.85, 1]
    reading: the share in 500 histories, with a standard error of 0.016 at 0.85
    depends: [level, tau, significance, histories, size_days, power_days, too_low, seed]
  - id: own-e-process-power-es-t5
    location: Power
    claim: On 500 days of t(5) losses the e-process detects forecasts of VaR and ES that are 30% low
    published: "at least 0.85"
    kind: number
    between: [0.85, 1]
    reading: the share in 500 histories, with a standard error of 0.016 at 0.85
    depends: [level, tau, significance, histories, size_days, power_days, too_low, seed]
  - id: own-exceedance-power-es-garch
    location: Power
    claim: On 500 days of GARCH losses the exceedance test detects forecasts of VaR and ES that are 30% low
    published: "at least 0.85"
    kind: number
    between: [0.85, 1]
    reading: the share in 500 histories, with a standard error of 0.016 at 0.85
    depends: [level, tau, significance, histories, size_days, power_days, too_low, seed]
  - id: own-e-process-power-es-garch
    location: Power
    claim: On 500 days of GARCH losses the e-process detects forecasts of VaR and ES that are 30% low
    published: "at least 0.85"
    kind: number
    between: [0.85, 1]
    reading: the share in 500 histories, with a standard error of 0.016 at 0.85
    depends: [level, tau, significance, histories, size_days, power_days, too_low, seed]
  - id: own-exceedance-power-expectile-normal
    location: Power
    claim: On 500 days of normal losses the exceedance test detects forecasts of VaR and the tail expectile that are 30% low
    published: "at least 0.85"
    kind: number
    between: [0.85, 1]
    reading: the share in 500 histories, with a standard error of 0.016 at 0.85
    depends: [level, tau, significance, histories, size_days, power_days, too_low, seed]
  - id: own-e-process-power-expectile-normal
    location: Power
    claim: On 500 days of normal losses the e-process detects forecasts of VaR and the tail expectile that are 30% low
    published: "at least 0.85"
    kind: number
    between: [0.85, 1]
    reading: the share in 500 histories, with a standard error of 0.016 at 0.85
    depends: [level, tau, significance, histories, size_days, power_days, too_low, seed]
  - id: own-exceedance-power-expectile-t3
    location: Power
    claim: On 500 days of t(3) losses the exceedance test detects forecasts of VaR and the tail expectile that are 30% low
    published: "at least 0.85"
    kind: number
    between: [0.85, 1]
    reading: the share in 500 histories, with a standard error of 0.016 at 0.85
    depends: [level, tau, significance, histories, size_days, power_days, too_low, seed]
  - id: own-e-process-power-expectile-t3
    location: Power
    claim: On 500 days of t(3) losses the e-process detects forecasts of VaR and the tail expectile that are 30% low
    published: "at least 0.85"
    kind: number
    between: [0.85, 1]
    reading: the share in 500 histories, with a standard error of 0.016 at 0.85
    depends: [level, tau, significance, histories, size_days, power_days, too_low, seed]
    verdict: differs
    figure: one_sided
    note: On so heavy a tail the bets grow too slowly for 500 days. The exceedance test meets the aim on the same histories.
  - id: own-exceedance-power-expectile-t5
    location: Power
    claim: On 500 days of t(5) losses the exceedance test detects forecasts of VaR and the tail expectile that are 30% low
    published: "at least 0.85"
    kind: number
    between: [0.85, 1]
    reading: the share in 500 histories, with a standard error of 0.016 at 0.85
    depends: [level, tau, significance, histories, size_days, power_days, too_low, seed]
  - id: own-e-process-power-expectile-t5
    location: Power
    claim: On 500 days of t(5) losses the e-process detects forecasts of VaR and the tail expectile that are 30% low
    published: "at least 0.85"
    kind: number
    between: [0.85, 1]
    reading: the share in 500 histories, with a standard error of 0.016 at 0.85
    depends: [level, tau, significance, histories, size_days, power_days, too_low, seed]
  - id: own-exceedance-power-expectile-garch
    location: Power
    claim: On 500 days of GARCH losses the exceedance test detects forecasts of VaR and the tail expectile that are 30% low
    published: "at least 0.85"
    kind: number
    between: [0.85, 1]
    reading: the share in 500 histories, with a standard error of 0.016 at 0.85
    depends: [level, tau, significance, histories, size_days, power_days, too_low, seed]
  - id: own-e-process-power-expectile-garch
    location: Power
    claim: On 500 days of GARCH losses the e-process detects forecasts of VaR and the tail expectile that are 30% low
    published: "at least 0.85"
    kind: number
    between: [0.85, 1]
    reading: the share in 500 histories, with a standard error of 0.016 at 0.85
    depends: [level, tau, significance, histories, size_days, power_days, too_low, seed]
  - id: own-coverage-es-var-intercept
    location: Regression
    claim: In the regression of VaR and ES, the 95% interval for the intercept of VaR covers the truth that often
    published: "0.950"
    kind: number
    rule: simulation
    control: standard errors half as large
    depends: [level, tau, simulated_days, repetitions, regressions, further_regressions, regression_size, seed]
  - id: own-coverage-es-var-slope
    location: Regression
    claim: In the regression of VaR and ES, the 95% interval for the slope of VaR covers the truth that often
    published: "0.950"
    kind: number
    rule: simulation
    control: standard errors half as large
    depends: [level, tau, simulated_days, repetitions, regressions, further_regressions, regression_size, seed]
  - id: own-coverage-es-measure-intercept
    location: Regression
    claim: In the regression of VaR and ES, the 95% interval for the intercept of ES covers the truth that often
    published: "0.950"
    kind: number
    rule: simulation
    control: standard errors half as large
    depends: [level, tau, simulated_days, repetitions, regressions, further_regressions, regression_size, seed]
  - id: own-coverage-es-measure-slope
    location: Regression
    claim: In the regression of VaR and ES, the 95% interval for the slope of ES covers the truth that often
    published: "0.950"
    kind: number
    rule: simulation
    control: standard errors half as large
    depends: [level, tau, simulated_days, repetitions, regressions, further_regressions, regression_size, seed]
  - id: own-coverage-expectile-var-intercept
    location: Regression
    claim: In the regression of VaR and the tail expectile, the 95% interval for the intercept of VaR covers the truth that often
    published: "0.950"
    kind: number
    rule: simulation
    control: standard errors half as large
    depends: [level, tau, simulated_days, repetitions, regressions, further_regressions, regression_size, seed]
  - id: own-coverage-expectile-var-slope
    location: Regression
    claim: In the regression of VaR and the tail expectile, the 95% interval for the slope of VaR covers the truth that often
    published: "0.950"
    kind: number
    rule: simulation
    control: standard errors half as large
    depends: [level, tau, simulated_days, repetitions, regressions, further_regressions, regression_size, seed]
  - id: own-coverage-expectile-measure-intercept
    location: Regression
    claim: In the regression of VaR and the tail expectile, the 95% interval for the intercept of the tail expectile covers the truth that often
    published: "0.950"
    kind: number
    rule: simulation
    control: standard errors half as large
    depends: [level, tau, simulated_days, repetitions, regressions, further_regressions, regression_size, seed]
    verdict: differs
    note: The tail expectile rests on the few largest of some 50 losses beyond VaR. A sample that lacks large ones has both a low estimate and a small standard error.
  - id: own-coverage-expectile-measure-slope
    location: Regression
    claim: In the regression of VaR and the tail expectile, the 95% interval for the slope of the tail expectile covers the truth that often
    published: "0.950"
    kind: number
    rule: simulation
    control: standard errors half as large
    depends: [level, tau, simulated_days, repetitions, regressions, further_regressions, regression_size, seed]
  - id: own-backtest-no-peeking
    location: Forecasts
    claim: A day's loss changes no forecast up to and including that day
    published: "0"
    kind: theorem
    within: 1.0e-12
    reading: largest change of a forecast
    depends: []
    control: the days after the crash as well
  - id: own-backtest-comparison-size-es-short
    location: Size
    claim: The comparison test for VaR and ES has its nominal size on 500 days
    published: "0.050"
    kind: number
    rule: simulation
    depends: [level, tau, significance, simulated_days, shrink, repetitions, seed]
  - id: own-backtest-comparison-size-es-long
    location: Size
    claim: The comparison test for VaR and ES has its nominal size on 5,000 days
    published: "0.050"
    kind: number
    rule: simulation
    depends: [level, tau, significance, simulated_days, shrink, repetitions, seed]
  - id: own-backtest-comparison-power-es
    location: Power
    claim: On 5,000 days the comparison test detects forecasts of VaR and ES that are 15% too low
    published: "at least 0.8"
    kind: number
    between: [0.8, 1]
    reading: the customary standard of power
    depends: [level, tau, significance, simulated_days, shrink, repetitions, seed]
  - id: own-backtest-comparison-size-expectile-short
    location: Size
    claim: The comparison test for VaR and the tail expectile has its nominal size on 500 days
    published: "0.050"
    kind: number
    rule: simulation
    depends: [level, tau, significance, simulated_days, shrink, repetitions, seed]
  - id: own-backtest-comparison-size-expectile-long
    location: Size
    claim: The comparison test for VaR and the tail expectile has its nominal size on 5,000 days
    published: "0.050"
    kind: number
    rule: simulation
    depends: [level, tau, significance, simulated_days, shrink, repetitions, seed]
  - id: own-backtest-comparison-power-expectile
    location: Power
    claim: On 5,000 days the comparison test detects forecasts of VaR and the tail expectile that are 15% too low
    published: "at least 0.8"
    kind: number
    between: [0.8, 1]
    reading: the customary standard of power
    verdict: differs
    figure: size_and_power
    note: The power grows with the history, but has not reached 80% at 5,000 days. The same test on VaR and ES has.
    depends: [level, tau, significance, simulated_days, shrink, repetitions, seed]
  - id: own-backtest-calibration-size-es-short
    location: Size
    claim: The Wald test for VaR and ES has its nominal size on 500 days
    published: "0.050"
    kind: number
    rule: simulation
    verdict: differs
    figure: size_and_power
    note: The Wald test is asymptotic, and few days lie beyond VaR. The excess shrinks as the history grows, more slowly for the tail expectile.
    depends: [level, tau, significance, simulated_days, shrink, repetitions, seed]
  - id: own-backtest-calibration-size-es-long
    location: Size
    claim: The Wald test for VaR and ES has its nominal size on 5,000 days
    published: "0.050"
    kind: number
    rule: simulation
    depends: [level, tau, significance, simulated_days, shrink, repetitions, seed]
  - id: own-backtest-calibration-power-es
    location: Power
    claim: On 5,000 days the Wald test detects forecasts of VaR and ES that are 15% too low
    published: "at least 0.8"
    kind: number
    between: [0.8, 1]
    reading: the customary standard of power
    depends: [level, tau, significance, simulated_days, shrink, repetitions, seed]
  - id: own-backtest-calibration-size-expectile-short
    location: Size
    claim: The Wald test for VaR and the tail expectile has its nominal size on 500 days
    published: "0.050"
    kind: number
    rule: simulation
    verdict: differs
    figure: size_and_power
    note: The Wald test is asymptotic, and few days lie beyond VaR. The excess shrinks as the history grows, more slowly for the tail expectile.
    depends: [level, tau, significance, simulated_days, shrink, repetitions, seed]
  - id: own-backtest-calibration-size-expectile-long
    location: Size
    claim: The Wald test for VaR and the tail expectile has its nominal size on 5,000 days
    published: "0.050"
    kind: number
    rule: simulation
    verdict: differs
    figure: size_and_power
    note: The Wald test is asymptotic, and few days lie beyond VaR. The excess shrinks as the history grows, more slowly for the tail expectile.
    depends: [level, tau, significance, simulated_days, shrink, repetitions, seed]
  - id: own-backtest-calibration-power-expectile
    location: Power
    claim: On 5,000 days the Wald test detects forecasts of VaR and the tail expectile that are 15% too low
    published: "at least 0.8"
    kind: number
    between: [0.8, 1]
    reading: the customary standard of power
    depends: [level, tau, significance, simulated_days, shrink, repetitions, seed]
  - id: own-regression-es-var-intercept
    location: Regression
    claim: The joint regression of VaR and ES recovers the intercept of VaR (mean error)
    published: "0.000"
    kind: number
    rule: simulation
    depends: [level, tau, simulated_days, repetitions, regressions, regression_size, seed]
  - id: own-regression-es-var-slope
    location: Regression
    claim: The joint regression of VaR and ES recovers the slope of VaR (mean error)
    published: "0.000"
    kind: number
    rule: simulation
    depends: [level, tau, simulated_days, repetitions, regressions, regression_size, seed]
  - id: own-regression-es-measure-intercept
    location: Regression
    claim: The joint regression of VaR and ES recovers the intercept of ES (mean error)
    published: "0.000"
    kind: number
    rule: simulation
    depends: [level, tau, simulated_days, repetitions, regressions, regression_size, seed]
  - id: own-regression-es-measure-slope
    location: Regression
    claim: The joint regression of VaR and ES recovers the slope of ES (mean error)
    published: "0.000"
    kind: number
    rule: simulation
    depends: [level, tau, simulated_days, repetitions, regressions, regression_size, seed]
  - id: own-regression-expectile-var-intercept
    location: Regression
    claim: The joint regression of VaR and the tail expectile recovers the intercept of VaR (mean error)
    published: "0.000"
    kind: number
    rule: simulation
    depends: [level, tau, simulated_days, repetitions, regressions, regression_size, seed]
  - id: own-regression-expectile-var-slope
    location: Regression
    claim: The joint regression of VaR and the tail expectile recovers the slope of VaR (mean error)
    published: "0.000"
    kind: number
    rule: simulation
    depends: [level, tau, simulated_days, repetitions, regressions, regression_size, seed]
  - id: own-regression-expectile-measure-intercept
    location: Regression
    claim: The joint regression of VaR and the tail expectile recovers the intercept of the tail expectile (mean error)
    published: "0.000"
    kind: number
    rule: simulation
    depends: [level, tau, simulated_days, repetitions, regressions, regression_size, seed]
  - id: own-regression-expectile-measure-slope
    location: Regression
    claim: The joint regression of VaR and the tail expectile recovers the slope of the tail expectile (mean error)
    published: "0.000"
    kind: number
    rule: simulation
    depends: [level, tau, simulated_days, repetitions, regressions, regression_size, seed]
