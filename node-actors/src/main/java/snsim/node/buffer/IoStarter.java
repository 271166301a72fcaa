package snsim.node.buffer;

import snsim.kernel.Node;
import snsim.node.buffer.BufferManager.TransferPages;
import snsim.node.cpu.Cpu;
import snsim.node.disk.Disks;
import snsim.node.disk.Extent;
import snsim.node.meter.Counter;
import snsim.node.meter.Meters;
import snsim.node.site.NodeContext;

/** Passes requests to the disks, after the CPU has paid to start each page's I/O. */
final class IoStarter {
  private final Node node;
  private final Meters meters;
  private final double instructionsPerPage;

  IoStarter(NodeContext site) {
    node = site.node();
    meters = site.meters();
    instructionsPerPage = site.scenario().costs().startIo();
  }

  void start(Disks.DiskRequest request, int pages) {
    double instructions = pages * instructionsPerPage;
    node.send(
        Cpu.PORT, new Cpu.Execute(request.origin(), instructions, Disks.PORT.letter(request)));
  }

  void start(TransferPages file) {
    Extent extent = file.extent();
    FileIo kind = file.kind();
    if (kind == FileIo.READ_TEMPORARY || kind == FileIo.WRITE_TEMPORARY) {
      meters.add(file.origin(), Counter.TEMP_IO_PAGES, extent.pages());
    }
    boolean sequential = kind != FileIo.WRITE_LOG;
    Disks.DiskRequest request =
        kind == FileIo.READ_TEMPORARY
            ? new Disks.Read(file.origin(), extent, sequential, file.done())
            : new Disks.Write(file.origin(), extent, sequential, file.done() != null, file.done());
    start(request, extent.pages());
  }
}
