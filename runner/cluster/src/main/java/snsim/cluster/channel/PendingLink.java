package snsim.cluster.channel;

import io.netty.channel.Channel;
import java.util.concurrent.CompletableFuture;

/**
 * A link that the port's thread is yet to make.
 *
 * @param inbox takes all bytes after the greeting, of which some may come before the partition's
 *     thread has the connection
 * @param connection is completed when the connection has left the port's thread
 */
record PendingLink(LinkTicket ticket, BatchInbox inbox, CompletableFuture<Channel> connection) {
  PendingLink(LinkTicket ticket, BatchInbox inbox) {
    this(ticket, inbox, new CompletableFuture<>());
  }
}
