package snsim.node.warm;

import snsim.node.buffer.PageUse;
import snsim.workload.catalog.FileArea;

/**
 * How often one class's requests use the pages from {@code from} up to {@code to} of a file.
 *
 * @param uses the mean uses of each of the pages by one request, on whichever node it arrives
 * @param tuples the tuples or index entries that one use reads
 * @param stripes in how many equal parts at once the file is gone through from end to end; 0 if its
 *     pages are used in no order
 */
record PageDemand(
    int workloadClass,
    FileArea file,
    long from,
    long to,
    double uses,
    PageUse use,
    int tuples,
    int stripes) {}
