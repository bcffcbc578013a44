package dev.gavel.governance.platform.web;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import io.swagger.v3.core.jackson.ModelResolver;
import io.swagger.v3.core.jackson.TypeNameResolver;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.providers.ObjectMapperProvider;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.ResolvableType;
import org.springframework.web.method.HandlerMethod;
import tools.jackson.databind.JsonNode;

/** Adds to the OpenAPI description what springdoc cannot see: roles, paging, downloads and problems. */
@Configuration(proxyBeanMethods = false)
class ApiDescription {
    static {
        SpringDocUtils.getConfig()
                .addRequestWrapperToIgnore(Actor.class, Paging.class)
                .replaceWithClass(JsonNode.class, Object.class)
                .replaceWithSchema(YearMonth.class, new StringSchema().pattern("^\\d{4}-\\d{2}$"));
    }

    @Bean
    OpenAPI openApi() {
        ApiResponse problem = new ApiResponse()
                .description(
                        "400 bad input, 401 no valid token, 403 wrong role, 404 unknown or hidden, 409 stale or out of turn")
                .content(new Content()
                        .addMediaType(
                                "application/problem+json",
                                new MediaType()
                                        .schema(new ObjectSchema()
                                                .addProperty("title", new StringSchema())
                                                .addProperty("status", new IntegerSchema())
                                                .addProperty("detail", new StringSchema())
                                                .addProperty("instance", new StringSchema())
                                                .addProperty(
                                                        "problems", new ArraySchema().items(new StringSchema())))));
        return new OpenAPI()
                .info(new Info().title("Gavel").version("1").description("Everything that the console does."))
                .addServersItem(new Server().url("/"))
                .addSecurityItem(new SecurityRequirement().addList("token"))
                .components(new Components()
                        .addSecuritySchemes(
                                "token",
                                new SecurityScheme()
                                        .type(SecurityScheme.Type.HTTP)
                                        .scheme("bearer"))
                        .addResponses("Problem", problem));
    }

    /** Names a schema for its package too, since two records of one name would silently share a schema. */
    @Bean
    ModelResolver schemaNames(ObjectMapperProvider mappers) {
        TypeNameResolver names = new TypeNameResolver() {
            @Override
            protected String getNameOfClass(Class<?> type) {
                return type == Paged.class || !type.getName().startsWith("dev.gavel.")
                        ? type.getSimpleName()
                        : type.getName()
                                .replaceFirst("^dev\\.gavel\\.\\w+\\.", "")
                                .replace(".web.", ".")
                                .replace('$', '.');
            }
        };
        return new ModelResolver(mappers.jsonMapper(), names).openapi31(true);
    }

    @Bean
    OperationCustomizer rolesAndPaging() {
        return (operation, handler) -> {
            if (operation.getSummary() == null) {
                String words = handler.getMethod()
                        .getName()
                        .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                        .toLowerCase(Locale.ROOT);
                operation.summary(words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
            }
            describeRoles(operation, handler);
            if (List.of(handler.getMethod().getParameterTypes()).contains(Paging.class)) {
                operation
                        .addParametersItem(new QueryParameter()
                                .name("page")
                                .schema(new IntegerSchema()._default(1).minimum(BigDecimal.ONE)))
                        .addParametersItem(new QueryParameter()
                                .name("size")
                                .schema(new IntegerSchema()
                                        ._default(Paging.USUAL_SIZE)
                                        .minimum(BigDecimal.ONE)
                                        .maximum(BigDecimal.valueOf(Paging.LARGEST_SIZE))));
            }
            if (ResolvableType.forMethodReturnType(handler.getMethod())
                            .getGeneric()
                            .resolve()
                    == Download.class) {
                operation
                        .getResponses()
                        .addApiResponse(
                                "200",
                                new ApiResponse()
                                        .description("A file")
                                        .content(new Content()
                                                .addMediaType("*/*", new MediaType().schema(new BinarySchema()))));
            }
            operation.getResponses().addApiResponse("4XX", new ApiResponse().$ref("Problem"));
            return operation;
        };
    }

    /** Ids and tags follow the route, so that renaming a Java method breaks no generated client. */
    @Bean
    OpenApiCustomizer stableNames() {
        return api -> api.getPaths()
                .forEach((path, item) -> item.readOperationsMap().forEach((method, operation) -> {
                    String route = path.substring("/api/v1/".length());
                    String words = route.replace("{", "by-").replace("}", "").replaceAll("\\W+", "-");
                    operation
                            .operationId(method.name().toLowerCase(Locale.ROOT) + "-" + words)
                            .tags(List.of(route.replaceFirst("[/.].*", "")));
                }));
    }

    private static void describeRoles(Operation operation, HandlerMethod handler) {
        Allowed allowed = Access.annotation(handler, Allowed.class);
        String roles = allowed == null || allowed.value().length == 0
                ? "any"
                : Arrays.stream(allowed.value()).map(Role::label).collect(Collectors.joining(", "));
        operation.description((Objects.toString(operation.getDescription(), "") + " Roles: " + roles + ".").strip());
    }
}
