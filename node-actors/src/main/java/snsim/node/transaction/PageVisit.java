package snsim.node.transaction;

import snsim.node.buffer.PageUse;

/**
 * An operation's work on one data page: the index pages that lead to it, then its lock, then the
 * page itself.
 *
 * @param indexPages page ids, from the top down
 * @param page its number in the fragment
 * @param slot the tuple to lock, or the whole page
 */
record PageVisit(
    long[] indexPages, long page, int slot, PageUse use, int tuplesRead, int tuplesWritten) {}
