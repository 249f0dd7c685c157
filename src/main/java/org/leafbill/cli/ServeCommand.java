package org.leafbill.cli;

import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.store.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code leafbill serve}. */
@Command(
        name = "serve",
        header = "Start the REST service and the workbench.",
        description =
                "Open its address in a browser. It is ready when /q/health/ready answers 200. /q/swagger-ui describes every route.")
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    @Option(names = "--port", paramLabel = "N", description = "The port. Default: ${DEFAULT-VALUE}.")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Default: ${DEFAULT-VALUE}.")
    private String host = "127.0.0.1";

    @Mixin
    private StoreOption store;

    @Mixin
    private FourEyesOption fourEyes;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        if (port < 0 || port > LAST_PORT) {
            throw Refusal.invalid("", "The port must be from 0 to " + LAST_PORT + ".");
        }
        requireFreePort();
        System.setProperty("leafbill.four-eyes", Boolean.toString(fourEyes.on()));
        System.setProperty("leafbill.require-approval", Boolean.toString(fourEyes.approvalRequired()));
        // Whatever would stop the service is met here first, where it can be told in a sentence.
        try (Database database = store.open()) {
            home.library(database);
        }
        System.setProperty(Database.URL_PROPERTY, store.url());
        System.setProperty("quarkus.http.port", Integer.toString(port));
        System.setProperty("quarkus.http.host", host);
        System.setProperty("leafbill.data", store.data().toAbsolutePath().toString());
        Path folder = home.home().folder();
        if (folder != null) {
            System.setProperty("leafbill.folder", folder.toAbsolutePath().toString());
        }
        Quarkus.run();
        return 0;
    }

    /** Quarkus would find this out only after starting, and report it as a log or a stack trace. */
    private void requireFreePort() throws IOException {
        try (ServerSocket trial = new ServerSocket()) {
            InetAddress address = InetAddress.getByName(host);
            if (!address.isAnyLocalAddress()
                    && !address.isLoopbackAddress()
                    && NetworkInterface.getByInetAddress(address) == null) {
                throw new UnknownHostException(host);
            }
            trial.bind(new InetSocketAddress(address, port));
        } catch (UnknownHostException elsewhere) {
            throw Refusal.invalid("", Spelling.quote(host) + " is not an address of this machine.");
        } catch (BindException taken) {
            throw Refusal.invalid(
                    "", "Port " + port + " on " + host + " is in use or reserved, so choose another with --port.");
        }
    }
}
