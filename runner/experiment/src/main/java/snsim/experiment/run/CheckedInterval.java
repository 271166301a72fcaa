package snsim.experiment.run;

import java.util.List;
import snsim.experiment.diagnosis.ScenarioTraits;
import snsim.experiment.totals.MeasuredInterval;
import snsim.experiment.totals.WaitTotals;
import snsim.experiment.verdict.Symptoms;

/**
 * What one run measured in its period or in a phase, and what its checks found there.
 *
 * @param symptoms for each class
 */
public record CheckedInterval(
    MeasuredInterval interval, List<Symptoms> symptoms, WaitTotals waits, ScenarioTraits traits) {}
