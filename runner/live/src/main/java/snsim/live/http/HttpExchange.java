package snsim.live.http;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpHeader;
import org.apache.pekko.http.javadsl.model.HttpMethods;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.headers.RawHeader;
import org.apache.pekko.http.scaladsl.model.EntityStreamSizeException;
import org.apache.pekko.stream.Materializer;
import snsim.api.files.Json;

/**
 * Checks one request with the guard, passes it to its route, and turns the reply or refusal into an
 * HTTP response.
 */
record HttpExchange(RequestGuard guard, HttpRoutes routes, Materializer materializer) {
  private static final int MOST_BODY_BYTES = 64 * 1024;
  private static final long BODY_MILLIS = 10_000;
  private static final int OK = 200;

  private static final List<HttpHeader> HEADERS =
      List.of(
          RawHeader.create("Cache-Control", "no-store"),
          RawHeader.create("X-Content-Type-Options", "nosniff"),
          RawHeader.create(
              "Content-Security-Policy",
              "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; frame-ancestors 'none'"));

  CompletionStage<HttpResponse> answer(HttpRequest request) {
    return CompletableFuture.completedFuture(request)
        .thenCompose(this::reply)
        .handle((reply, failure) -> failure == null ? response(OK, reply) : refused(failure));
  }

  private CompletionStage<Reply> reply(HttpRequest request) {
    guard.checkHostAndOrigin(header(request, "Host").orElse(""), header(request, "Origin"));
    String path = request.getUri().path();
    boolean get = request.method().equals(HttpMethods.GET);
    Optional<Reply> asset = get ? routes.asset(path) : Optional.empty();
    if (asset.isPresent()) {
      return CompletableFuture.completedFuture(asset.get());
    }
    guard.checkToken(header(request, "Authorization"));
    if (get) {
      return CompletableFuture.completedFuture(routes.get(path));
    }
    if (!request.method().equals(HttpMethods.POST)) {
      throw new RefusedRequest(RefusedRequest.WRONG_METHOD, "only GET and POST are served");
    }
    return request
        .entity()
        .withSizeLimit(MOST_BODY_BYTES)
        .toStrict(BODY_MILLIS, materializer)
        .thenCompose(body -> routes.post(path, body.getData().toArray()));
  }

  private static Optional<String> header(HttpRequest request, String name) {
    return request.getHeader(name).map(HttpHeader::value);
  }

  private static HttpResponse refused(Throwable failure) {
    Throwable cause =
        failure instanceof CompletionException
            ? Objects.requireNonNullElse(failure.getCause(), failure)
            : failure;
    if (cause instanceof RefusedRequest refusal) {
      return error(refusal.status(), String.valueOf(refusal.getMessage()));
    }
    if (cause instanceof EntityStreamSizeException) {
      return error(
          RefusedRequest.TOO_LARGE, "a request may hold at most " + MOST_BODY_BYTES + " bytes");
    }
    return error(
        RefusedRequest.FAILED, Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
  }

  private static HttpResponse error(int status, String reason) {
    return response(status, Reply.of(new Json().put("error", reason)));
  }

  private static HttpResponse response(int status, Reply reply) {
    return HttpResponse.create()
        .withStatus(status)
        .addHeaders(HEADERS)
        .withEntity(ContentTypes.parse(reply.contentType()), reply.body());
  }
}
