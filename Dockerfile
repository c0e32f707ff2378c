# docker build -t backhop .                    ns-3, ns-2, a JRE and Backhop, for runs and regression checks
# docker build -t backhop-dev --target dev .   adds the compilers, for your own ns-3 programs
ARG BASE=debian:12-slim

FROM ${BASE} AS tools
COPY scripts/need-packages /tmp/scripts/
COPY scripts/packages /tmp/scripts/packages
RUN /tmp/scripts/need-packages java native ns2 \
    && apt-get install -y --no-install-recommends make \
    && rm -rf /tmp/scripts /var/lib/apt/lists/* /var/cache/apt/archives/*.deb

FROM tools AS build
WORKDIR /src
COPY . .
# Named first, because install would go on without the ns-2 bridge.
RUN ./backhop build ns2 && ./backhop build tuned && ./backhop install --prefix /opt/backhop \
    && strip --strip-unneeded /opt/backhop/lib/*.so /opt/backhop/libexec/backhop/ns3-runner*

FROM tools AS dev
COPY --from=build /opt/backhop /opt/backhop
ENV PATH=/opt/backhop/bin:$PATH \
    PKG_CONFIG_PATH=/opt/backhop/lib/pkgconfig \
    CMAKE_PREFIX_PATH=/opt/backhop
WORKDIR /data
CMD ["bash"]

FROM ${BASE} AS runtime
# Removed: ns-3's modules for other radios and links, and Java's class archive for heaps over 32 GB.
RUN apt-get update \
    && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \
        openjdk-17-jre-headless libns3.37 libgrpc++1.51 libmimalloc2.0 libtclcl1 libotcl1 \
    && rm -rf /var/lib/apt/lists/* /var/cache/apt/archives/*.deb \
    && rm -f /usr/lib/*/libns3-lte.* /usr/lib/*/libns3-wimax.* /usr/lib/*/libns3-uan.* \
        /usr/lib/*/libns3-lr-wpan.* /usr/lib/*/libns3-mesh.* /usr/lib/*/libns3-wave.* \
        /usr/lib/*/libns3-sixlowpan.* /usr/lib/*/libns3-netanim.* /usr/lib/*/libns3-fd-net-device.* \
        /usr/lib/*/libns3-tap-bridge.* /usr/lib/*/libns3-buildings.* /usr/lib/*/libns3-topology-read.* \
        /usr/lib/jvm/java-17-*/lib/server/classes_nocoops.jsa \
    && useradd --uid 1000 --no-create-home backhop \
    && install -d -o backhop /data
# Of ns-2 only the simulator: its package would bring two more copies, Tk and X11.
COPY --from=tools /usr/bin/ns /usr/bin/
COPY --from=tools /usr/share/doc/ns2/copyright /usr/share/doc/ns2/
COPY --from=build /opt/backhop /opt/backhop
# Java reads and writes file names in the locale's encoding.
ENV PATH=/opt/backhop/bin:$PATH LANG=C.UTF-8
USER 1000
WORKDIR /data
ENTRYPOINT ["backhop"]
CMD ["--help"]
