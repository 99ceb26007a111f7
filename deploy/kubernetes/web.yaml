apiVersion: apps/v1
kind: Deployment
metadata:
  name: leadline-web
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: leadline, app.kubernetes.io/component: web}
  template:
    metadata:
      labels: {app.kubernetes.io/name: leadline, app.kubernetes.io/component: web}
    spec:
      automountServiceAccountToken: false
      # A service named leadline would otherwise add variables that start with LEADLINE_.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: web
          image: leadline
          args: [serve, --host, 0.0.0.0, --port, "8080", --data-dir, /data, --workers, "0"]
          envFrom:
            - configMapRef: {name: leadline}
            - secretRef: {name: leadline}
          ports:
            - {name: http, containerPort: 8080}
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 5
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
          resources:
            requests: {cpu: "1", memory: 2Gi}
            limits: {memory: 2Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: scratch, mountPath: /data, subPath: data}
            - {name: scratch, mountPath: /tmp, subPath: tmp}
      volumes:
        - name: scratch
          emptyDir: {}
---
apiVersion: v1
kind: Service
metadata:
  name: leadline-web
spec:
  selector: {app.kubernetes.io/name: leadline, app.kubernetes.io/component: web}
  ports:
    - {name: http, port: 80, targetPort: http}
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: leadline
  # These are for the NGINX controller. Any other needs the same: sticky sessions, WebSockets and large uploads.
  annotations:
    nginx.ingress.kubernetes.io/affinity: cookie
    nginx.ingress.kubernetes.io/proxy-body-size: "0"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3600"
spec:
  tls:
    - hosts: [mse.example.org]
      secretName: leadline-tls
  rules:
    - host: mse.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: leadline-web
                port: {name: http}
