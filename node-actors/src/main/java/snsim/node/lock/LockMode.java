package snsim.node.lock;

/** What a lock allows its holder. */
enum LockMode {
  /** To read; others may read too. */
  SHARED,
  /** To write; others wait. */
  EXCLUSIVE
}
