package org.backhop.server;

import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.netty.shaded.io.netty.channel.ChannelOption;
import io.grpc.netty.shaded.io.netty.channel.DefaultSelectStrategyFactory;
import io.grpc.netty.shaded.io.netty.channel.EventLoopGroup;
import io.grpc.netty.shaded.io.netty.channel.IoHandlerFactory;
import io.grpc.netty.shaded.io.netty.channel.MultiThreadIoEventLoopGroup;
import io.grpc.netty.shaded.io.netty.channel.SelectStrategyFactory;
import io.grpc.netty.shaded.io.netty.channel.epoll.Epoll;
import io.grpc.netty.shaded.io.netty.channel.epoll.EpollIoHandler;
import io.grpc.netty.shaded.io.netty.channel.epoll.EpollServerDomainSocketChannel;
import io.grpc.netty.shaded.io.netty.channel.epoll.EpollServerSocketChannel;
import io.grpc.netty.shaded.io.netty.channel.nio.NioIoHandler;
import io.grpc.netty.shaded.io.netty.channel.socket.nio.NioServerDomainSocketChannel;
import io.grpc.netty.shaded.io.netty.channel.socket.nio.NioServerSocketChannel;
import io.grpc.netty.shaded.io.netty.util.concurrent.DefaultThreadFactory;

/** The threads and the kind of channel that carry an agent's messages. */
final class NetworkLoops {
  private NetworkLoops() {}

  /** Gives the builder its loops, which the caller must shut down. */
  static EventLoopGroup serve(NettyServerBuilder builder, boolean unixSocket, boolean polls) {
    IoHandlerFactory handlers;
    // Netty unpacks its epoll library among the temporary files, where noexec may keep it from
    // loading.
    if (Epoll.isAvailable()) {
      SelectStrategyFactory waiting =
          polls
              ? () -> new PollBeforeSleep(System::nanoTime)
              : DefaultSelectStrategyFactory.INSTANCE;
      handlers = EpollIoHandler.newFactory(0, waiting);
      builder.channelType(
          unixSocket ? EpollServerDomainSocketChannel.class : EpollServerSocketChannel.class);
    } else {
      handlers = NioIoHandler.newFactory();
      builder.channelType(
          unixSocket ? NioServerDomainSocketChannel.class : NioServerSocketChannel.class);
    }
    if (unixSocket) {
      builder.withChildOption(ChannelOption.SO_KEEPALIVE, null);
    }
    EventLoopGroup loops =
        new MultiThreadIoEventLoopGroup(
            new DefaultThreadFactory("backhop-network", true), handlers);
    builder.bossEventLoopGroup(loops).workerEventLoopGroup(loops);
    return loops;
  }
}
