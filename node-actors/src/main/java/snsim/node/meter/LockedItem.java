package snsim.node.meter;

/**
 * What a lock covers: a row or a page of one node's fragment of a relation.
 *
 * @param page its position among the fragment's data pages, from 0
 * @param row its position in the fragment, from 0; {@link #WHOLE_PAGE} for a lock on the page
 */
public record LockedItem(String relation, int node, long page, long row) {
  public static final long WHOLE_PAGE = -1;

  /** Returns words such as "row 7 of accounts on node 3". */
  public String words() {
    String part = row == WHOLE_PAGE ? "page " + page : "row " + row;
    return part + " of " + relation + " on node " + node;
  }
}
