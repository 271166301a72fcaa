package snsim.node.buffer;

import snsim.kernel.Node;
import snsim.node.buffer.BufferManager.TransferPages;
import snsim.node.context.NodeContext;
import snsim.node.cpu.Cpu;
import snsim.node.disk.Disks;
import snsim.node.disk.Extent;
import snsim.node.meter.Counter;
import snsim.node.meter.Meters;

/** Charges the CPU for starting each page's I/O, and then has the request go to the disks. */
final class IoStarter {
  private final Node node;
  private final Meters meters;
  private final NodeContext context;

  IoStarter(NodeContext context) {
    node = context.node();
    meters = context.meters();
    this.context = context;
  }

  void start(Disks.DiskRequest request, int pages) {
    double instructions = pages * context.costs().startIo();
    node.send(
        Cpu.PORT, new Cpu.Execute(request.owner(), instructions, Disks.PORT.address(request)));
  }

  void start(TransferPages file) {
    Extent extent = file.extent();
    FileIo kind = file.kind();
    if (kind == FileIo.READ_TEMPORARY || kind == FileIo.WRITE_TEMPORARY) {
      meters.add(file.owner(), Counter.TEMP_IO_PAGES, extent.pages());
    }
    boolean sequential = kind != FileIo.WRITE_LOG;
    Disks.DiskRequest request =
        kind == FileIo.READ_TEMPORARY
            ? new Disks.ReadPages(file.owner(), extent, sequential, file.done())
            : new Disks.WritePages(
                file.owner(), extent, sequential, file.done() != null, file.done());
    start(request, extent.pages());
  }
}
