package snsim.workload.scenario;

import snsim.workload.setting.Setting;

/** What each operation costs, in instructions. The defaults are Rahm and Marek's (VLDB 1995). */
public record Costs(
    @Setting(value = "Starting a transaction or a query.", byDefault = "25000")
        double beginTransaction,
    @Setting(value = "Ending a transaction or a query.", byDefault = "25000") double endTransaction,
    @Setting(value = "Starting a scan on one node.", byDefault = "0") double startScan,
    @Setting(value = "Ending a scan on one node.", byDefault = "0") double endScan,
    @Setting(
            value = "Starting a join, a sort, an aggregation or a store on one node.",
            byDefault = "0")
        double startJoin,
    @Setting(value = "Ending one of those on one node.", byDefault = "0") double endJoin,
    @Setting(
            value = "The coordinator's work for each operator that it starts on each node.",
            byDefault = "0")
        double scheduleOperator,
    @Setting(value = "Taking and releasing one lock.", byDefault = "0") double lock,
    @Setting(value = "Starting a disk access.", byDefault = "3000") double startIo,
    @Setting(value = "Sending a message.", byDefault = "5000") double sendMessage,
    @Setting(value = "Receiving a message.", byDefault = "10000") double receiveMessage,
    @Setting(value = "Copying a page's worth of bytes to or from a message.", byDefault = "5000")
        double copyPage,
    @Setting(value = "Reading a tuple from a page.", byDefault = "500") double readTuple,
    @Setting(value = "Testing a tuple against a predicate.", byDefault = "0") double applyPredicate,
    @Setting(value = "Hashing a tuple.", byDefault = "500") double hashTuple,
    @Setting(value = "Inserting a tuple into a hash table.", byDefault = "100") double insertTuple,
    @Setting(value = "Probing a hash table with a tuple.", byDefault = "200") double probeTuple,
    @Setting(value = "Writing a tuple to an output buffer.", byDefault = "100") double writeTuple,
    @Setting(value = "Comparing two keys, in a sort or a merge.", byDefault = "50")
        double compareTuple,
    @Setting(value = "Adding a tuple to its group's aggregates.", byDefault = "100")
        double aggregateTuple,
    @Setting(
            value = "Passing a tuple through a table queue to another task on the same node.",
            byDefault = "600")
        double queueTuple) {}
