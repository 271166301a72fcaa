package snsim.workload.scenario;

import snsim.workload.setting.ScenarioKey;

/** The TPC-B transaction: it updates an account, a teller and a branch, and adds to the history. */
public record DebitCredit(
    @ScenarioKey(value = "The relation of branches.", names = "database") String branches,
    @ScenarioKey(value = "The relation of tellers.", names = "database") String tellers,
    @ScenarioKey(
            value =
                "The history relation, to which each transaction appends. Its pages are reused in a cycle.",
            names = "database")
        String history,
    @ScenarioKey(
            value = "The share of transactions whose account is at another branch than the teller.",
            byDefault = "15%",
            fraction = true)
        double remoteAccounts) {}
